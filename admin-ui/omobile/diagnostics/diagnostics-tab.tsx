import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { Card, Loaded, Screen } from '#kit';
import type { Finding } from '#omobile';
import { change, useRoute } from '../api';
import { ActionButton } from '../parts/action-button';
import { Findings } from './findings';
import { Queues, Tables } from './measures';
import { remedies } from './remedies';

const featureButtons = () =>
	Object.fromEntries(
		remedies
			.all()
			.map( ( remedy ) => [
				remedy.id,
				<remedy.Button key={ remedy.id } />,
			] )
	);

function TrustCloudflare() {
	return (
		<ActionButton
			variant="secondary"
			action={ () => change( 'trustCloudflare' ) }
			success={ __( 'Cloudflare’s ranges are trusted.', 'omobile' ) }
		>
			{ __( 'Trust Cloudflare', 'omobile' ) }
		</ActionButton>
	);
}

function Results( {
	findings,
	offersCloudflare,
}: {
	findings: Finding[];
	offersCloudflare: boolean;
} ) {
	const having = ( wanted: Finding[ 'status' ] ) =>
		findings.filter( ( { status } ) => status === wanted );
	const open = [ ...having( 'critical' ), ...having( 'warning' ) ];
	const repairable = open.some( ( { id } ) =>
		[ 'tables', 'cron' ].includes( id )
	);

	return (
		<>
			{ open.length > 0 && (
				<Card
					title={ __( 'Needs attention', 'omobile' ) }
					actions={
						repairable && (
							<ActionButton
								variant="primary"
								action={ () => change( 'repairInstallation' ) }
								success={ __(
									'Every table and job is in place.',
									'omobile'
								) }
							>
								{ __( 'Repair', 'omobile' ) }
							</ActionButton>
						)
					}
				>
					<Findings
						findings={ open }
						buttons={ {
							...featureButtons(),
							proxy: offersCloudflare && <TrustCloudflare />,
						} }
					/>
				</Card>
			) }
			<Card
				title={
					open.length
						? __( 'Passed', 'omobile' )
						: __( 'Every check passed', 'omobile' )
				}
			>
				<Findings findings={ having( 'good' ) } />
			</Card>
		</>
	);
}

export default function DiagnosticsTab() {
	const query = useRoute( 'getDiagnostics' );

	return (
		<Screen
			title={ __( 'Diagnostics', 'omobile' ) }
			description={ __(
				'Whether this host gives your app what it needs, and what to do where it does not.',
				'omobile'
			) }
			actions={
				<Button
					variant="secondary"
					isBusy={ query.isFetching }
					onClick={ () => query.refetch() }
				>
					{ __( 'Check again', 'omobile' ) }
				</Button>
			}
		>
			<Loaded query={ query }>
				{ ( { findings, queues, tables, offers_cloudflare } ) => (
					<>
						<Results
							findings={ findings }
							offersCloudflare={ offers_cloudflare }
						/>
						{ queues.length > 0 && <Queues /> }
						<Tables tables={ tables } />
					</>
				) }
			</Loaded>
		</Screen>
	);
}
