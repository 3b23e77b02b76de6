import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { chartBar } from '@wordpress/icons';
import { useState } from 'react';
import {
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

/** Each kind with its name, and the tab that shows it with that tab's name. */
const KINDS: Record< keyof DemoCounts, [ string, string, string ] > = {
	devices: [
		__( 'Devices', 'omobile' ),
		'devices',
		__( 'Devices', 'omobile' ),
	],
	sessions: [
		__( 'Sessions', 'omobile' ),
		'analytics',
		__( 'Analytics', 'omobile' ),
	],
	events: [
		__( 'Events', 'omobile' ),
		'telemetry',
		__( 'Telemetry', 'omobile' ),
	],
	crashes: [
		__( 'Crash groups', 'omobile' ),
		'crashes',
		__( 'Crashes', 'omobile' ),
	],
	api_log: [
		__( 'Logged requests', 'omobile' ),
		'monitor',
		__( 'API Monitor', 'omobile' ),
	],
	flags: [ __( 'Flags', 'omobile' ), 'flags', __( 'Flags', 'omobile' ) ],
	remote_config: [
		__( 'Config values', 'omobile' ),
		'remote-config',
		__( 'Remote Config', 'omobile' ),
	],
	announcements: [
		__( 'Announcements', 'omobile' ),
		'announcements',
		__( 'Announcements', 'omobile' ),
	],
	version_rules: [
		__( 'Version rules', 'omobile' ),
		'versions',
		__( 'Versions', 'omobile' ),
	],
};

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
					'Adds 20 devices with six weeks of sessions, events and crashes, and a few flags and rules. You can remove it all here.',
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
							{ Object.entries( KINDS ).map(
								( [ kind, [ label, tab, tabName ] ] ) => (
									<Stat
										key={ kind }
										label={ label }
										value={
											counts[ kind as keyof DemoCounts ]
										}
										note={
											<TabLink tab={ tab }>
												{ tabName }
											</TabLink>
										}
									/>
								)
							) }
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
						'Your own data stays. So does a demo flag, value, announcement or rule that you have edited and saved.',
						'omobile'
					) }
				</ConfirmDialog>
			) }
		</Screen>
	);
}
