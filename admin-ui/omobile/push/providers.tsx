import { Button } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';
import { useState } from 'react';
import {
	Badge,
	Card,
	ConfirmDialog,
	Loaded,
	Screen,
	TabLink,
	withToast,
	type Tone,
} from '#kit';
import { change, useRoute } from '../api';
import { CredentialsDialog, type Driver } from './credentials-dialog';

/** Says which drivers cannot send, and why. */
export function DriverAlerts() {
	const drivers =
		useRoute( 'listPushDrivers', {}, { refetchInterval: 10_000 } ).data ??
		[];

	return drivers
		.filter( ( { problem } ) => problem )
		.map( ( { driver, label, problem } ) => (
			<p key={ driver } className="kit-alert" role="alert">
				<strong>
					{ sprintf(
						/* translators: %s: a push provider. */
						__( '%s cannot send.', 'omobile' ),
						label
					) }
				</strong>{ ' ' }
				{ problem }{ ' ' }
				<TabLink tab="push" params={ { view: 'providers' } }>
					{ __( 'Open the providers', 'omobile' ) }
				</TabLink>
			</p>
		) );
}

function Provider( { driver }: { driver: Driver } ) {
	const [ dialog, setDialog ] = useState< 'edit' | 'remove' >();
	const close = () => setDialog( undefined );
	const input = { driver: driver.driver };
	const badges: Record< Driver[ 'status' ], [ string, Tone ] > = {
		ready: [ __( 'Ready', 'omobile' ), 'success' ],
		not_set_up: [ __( 'Not set up', 'omobile' ), 'neutral' ],
		unusable: [ __( 'Needs attention', 'omobile' ), 'error' ],
		paused: [ __( 'Paused', 'omobile' ), 'error' ],
	};
	const purposes = {
		fcm: __(
			'Firebase Cloud Messaging, for Android and for iOS apps that use Firebase.',
			'omobile'
		),
		apns: __(
			'Straight to Apple, for iOS apps that register their APNs token.',
			'omobile'
		),
		expo: __(
			'For apps that use expo-notifications. It needs credentials only with push security turned on.',
			'omobile'
		),
	};
	const labels: Record< string, string > = {
		project_id: __( 'Project', 'omobile' ),
		client_email: __( 'Account', 'omobile' ),
		key_id: __( 'Key ID', 'omobile' ),
		team_id: __( 'Team ID', 'omobile' ),
		bundle_id: __( 'Bundle ID', 'omobile' ),
		environment: __( 'Environment', 'omobile' ),
	};
	const [ status, tone ] = badges[ driver.status ];

	return (
		<Card
			title={ driver.label }
			description={ purposes[ driver.driver ] }
			actions={ <Badge tone={ tone }>{ status }</Badge> }
		>
			{ driver.problem && (
				<p className="kit-alert">{ driver.problem }</p>
			) }
			{ Object.keys( driver.details ).length > 0 && (
				<dl className="omobile-push-facts">
					{ Object.entries( driver.details ).map(
						( [ name, value ] ) => (
							<div key={ name }>
								<dt>{ labels[ name ] }</dt>
								<dd>{ value }</dd>
							</div>
						)
					) }
				</dl>
			) }
			<div className="kit-actions">
				{ driver.status === 'paused' && (
					<Button
						variant="primary"
						onClick={ () =>
							withToast(
								change( 'resumePushDriver', input ),
								__( 'Sending resumes.', 'omobile' )
							)
						}
					>
						{ __( 'Resume', 'omobile' ) }
					</Button>
				) }
				<Button
					variant="secondary"
					onClick={ () => setDialog( 'edit' ) }
				>
					{ driver.saved || driver.constants.length
						? __( 'Edit credentials', 'omobile' )
						: __( 'Add credentials', 'omobile' ) }
				</Button>
				{ driver.saved && (
					<Button
						variant="tertiary"
						isDestructive
						onClick={ () => setDialog( 'remove' ) }
					>
						{ __( 'Remove', 'omobile' ) }
					</Button>
				) }
				{ driver.waiting > 0 && (
					<span className="kit-muted">
						{ sprintf(
							/* translators: %s: a number. */
							_n(
								'%s message is waiting.',
								'%s messages are waiting.',
								driver.waiting,
								'omobile'
							),
							driver.waiting.toLocaleString()
						) }
					</span>
				) }
			</div>
			{ dialog === 'edit' && (
				<CredentialsDialog driver={ driver } onClose={ close } />
			) }
			{ dialog === 'remove' && (
				<ConfirmDialog
					title={ __( 'Remove these credentials?', 'omobile' ) }
					confirmLabel={ __( 'Remove credentials', 'omobile' ) }
					onConfirm={ () => change( 'removePushCredentials', input ) }
					onClose={ close }
				>
					{ __(
						'Devices that depend on them get no pushes until you add new ones.',
						'omobile'
					) }
				</ConfirmDialog>
			) }
		</Card>
	);
}

export function ProviderCards() {
	return (
		<Loaded query={ useRoute( 'listPushDrivers' ) }>
			{ ( drivers ) =>
				drivers.map( ( driver ) => (
					<Provider key={ driver.driver } driver={ driver } />
				) )
			}
		</Loaded>
	);
}

export function Providers() {
	return (
		<Screen
			title={ __( 'Push providers', 'omobile' ) }
			description={ __(
				'Each device’s token picks its provider, so set up those that your app uses. Keys are stored encrypted, and never shown again.',
				'omobile'
			) }
			actions={
				<TabLink tab="push">{ __( 'All pushes', 'omobile' ) }</TabLink>
			}
		>
			<ProviderCards />
		</Screen>
	);
}
