import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { Card } from '#kit';
import { useSteps, type Run } from './use-steps';

interface Props {
	run: Run;
	onDone: () => unknown;
}

export function Progress( { run: started, onDone }: Props ) {
	const { run, error, retry } = useSteps( started, onDone );
	const title = run.dry_run
		? __( 'Dry run under way', 'oforum' )
		: __( 'Importing', 'oforum' );

	return (
		<Card
			title={ title }
			description={
				run.dry_run
					? __( 'It goes on while this page is open.', 'oforum' )
					: __(
							'It is quickest while this page is open. If you leave, it goes on in the background.',
							'oforum'
						)
			}
			actions={
				error && (
					<Button variant="primary" onClick={ retry }>
						{ __( 'Go on', 'oforum' ) }
					</Button>
				)
			}
		>
			<progress
				className="of-import-bar"
				aria-label={ title }
				max={ 100 }
				value={ run.percent }
			/>
			{ error ? (
				<p className="kit-alert" role="alert">
					{ __( 'It stopped, and nothing is lost.', 'oforum' ) }{ ' ' }
					{ error.message }
				</p>
			) : (
				<div className="kit-muted" role="status">
					{ sprintf(
						/* translators: 1: a percentage, 2: what is being imported. */
						__( '%1$d%% · %2$s', 'oforum' ),
						run.percent,
						run.activity
					) }
				</div>
			) }
		</Card>
	);
}
