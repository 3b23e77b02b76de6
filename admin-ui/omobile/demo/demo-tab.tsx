import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { chartBar } from '@wordpress/icons';
import { useState } from 'react';
import {
	adminTabs,
	ConfirmDialog,
	Empty,
	Loaded,
	Screen,
	Stat,
	Stats,
	TabLink,
	toast,
} from '#kit';
import type { DemoCounts } from '#omobile';
import { change, useRoute } from '../api';
import { ActionButton } from '../parts/action-button';
import { demoKinds } from './kinds';

const nameOfTab = ( tab: string ) =>
	adminTabs.all().find( ( { id } ) => id === tab )?.label;

const hasAny = ( counts?: DemoCounts ) =>
	Object.values( counts ?? {} ).some( Boolean );

function NoDemo() {
	return (
		<div className="kit-card">
			<Empty
				icon={ chartBar }
				title={ __(
					'See OMobile with an app’s worth of data',
					'omobile'
				) }
				action={
					<ActionButton
						variant="primary"
						action={ () => change( 'seedDemo' ) }
						success={ __( 'Demo data added.', 'omobile' ) }
					>
						{ __( 'Add demo data', 'omobile' ) }
					</ActionButton>
				}
			>
				{ __(
					'Adds 20 devices with six weeks of sessions, events and crashes, and a few pushes, segments, flags and rules. You can remove it all here.',
					'omobile'
				) }
			</Empty>
		</div>
	);
}

export default function DemoTab() {
	const query = useRoute( 'getDemo' );
	const [ asking, setAsking ] = useState( false );
	const clear = async () => {
		await change( 'clearDemo' );
		toast( __( 'Demo data removed.', 'omobile' ) );
	};

	return (
		<Screen
			title={ __( 'Demo', 'omobile' ) }
			description={ __(
				'Demo data counts in the charts while it is here. It gets no pushes, fires no webhooks and replaces nothing of yours.',
				'omobile'
			) }
			actions={
				hasAny( query.data ) && (
					<Button
						variant="secondary"
						isDestructive
						onClick={ () => setAsking( true ) }
					>
						{ __( 'Remove demo data', 'omobile' ) }
					</Button>
				)
			}
		>
			<Loaded query={ query }>
				{ ( counts ) =>
					hasAny( counts ) ? (
						<Stats>
							{ demoKinds.all().map( ( { id, label, tab } ) => (
								<Stat
									key={ id }
									label={ label }
									value={ counts[ id ] ?? 0 }
									note={
										<TabLink tab={ tab }>
											{ nameOfTab( tab ) }
										</TabLink>
									}
								/>
							) ) }
						</Stats>
					) : (
						<NoDemo />
					)
				}
			</Loaded>
			{ asking && (
				<ConfirmDialog
					title={ __( 'Remove the demo data?', 'omobile' ) }
					confirmLabel={ __( 'Remove demo data', 'omobile' ) }
					onConfirm={ clear }
					onClose={ () => setAsking( false ) }
				>
					{ __(
						'Your own data stays. So does a demo flag, value, announcement, rule, segment or webhook that you have edited and saved, and a segment that you use.',
						'omobile'
					) }
				</ConfirmDialog>
			) }
		</Screen>
	);
}
