import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { lock, login } from '@wordpress/icons';
import { useState } from 'react';
import {
	Badge,
	Card,
	ConfirmDialog,
	Empty,
	Loaded,
	PagedTable,
	Screen,
	Time,
	usePagedView,
	withToast,
} from '#kit';
import type { AuthSession, LoginFailure } from '#omobile';
import { change, usePage, useRoute } from '../api';
import { shown } from '../parts/columns';

const SESSION_FIELDS = [
	shown< AuthSession >(
		'user',
		__( 'User', 'omobile' ),
		( { user_name } ) => user_name
	),
	shown< AuthSession >(
		'device',
		__( 'Device', 'omobile' ),
		( { device_model, platform } ) => device_model || platform || '—'
	),
	shown< AuthSession >(
		'address',
		__( 'Address', 'omobile' ),
		( { ip_address } ) => ip_address
	),
	shown< AuthSession >(
		'created',
		__( 'Signed in', 'omobile' ),
		( { created_at } ) => <Time value={ created_at } />
	),
	shown< AuthSession >(
		'refreshed',
		__( 'Last refreshed', 'omobile' ),
		( { refreshed_at } ) => <Time value={ refreshed_at } />
	),
];

const withLock = ( text: string, until: string | null ) => (
	<>
		{ text }&nbsp;
		{ until && <Badge tone="error">{ __( 'Locked', 'omobile' ) }</Badge> }
	</>
);

const FAILURE_FIELDS = [
	shown< LoginFailure >( 'account', __( 'Account', 'omobile' ), ( failure ) =>
		withLock( failure.identifier, failure.account_locked_until )
	),
	shown< LoginFailure >( 'address', __( 'Address', 'omobile' ), ( failure ) =>
		withLock( failure.ip_address, failure.address_locked_until )
	),
	shown< LoginFailure >(
		'when',
		__( 'When', 'omobile' ),
		( { created_at } ) => <Time value={ created_at } />
	),
];

function Sessions() {
	const state = usePagedView( { perPage: 10 } );
	const [ revoking, setRevoking ] = useState< AuthSession >();

	return (
		<>
			<PagedTable
				query={ usePage( 'listAuthSessions', {
					...state.paging,
					search: state.search,
				} ) }
				state={ state }
				fields={ SESSION_FIELDS }
				getId={ ( { id } ) => id }
				searchLabel={ __( 'Search sessions', 'omobile' ) }
				actions={ [
					{
						id: 'revoke',
						label: __( 'Revoke', 'omobile' ),
						callback: ( [ session ] ) => setRevoking( session ),
					},
				] }
				empty={
					<Empty
						icon={ login }
						title={ __( 'Nobody is signed in', 'omobile' ) }
					>
						{ __(
							'Your app signs people in with POST /auth/login. Their sessions appear here.',
							'omobile'
						) }
					</Empty>
				}
			/>
			{ revoking && (
				<ConfirmDialog
					title={ __( 'Revoke this session?', 'omobile' ) }
					confirmLabel={ __( 'Revoke session', 'omobile' ) }
					onConfirm={ () =>
						change( 'revokeAuthSession', { id: revoking.id } )
					}
					onClose={ () => setRevoking( undefined ) }
				>
					{ __(
						'The user is signed out on this device at once.',
						'omobile'
					) }
				</ConfirmDialog>
			) }
		</>
	);
}

function Failures() {
	const state = usePagedView( { perPage: 10 } );
	const unlock = ( {
		identifier,
		ip_address,
		address_locked_until,
	}: LoginFailure ) =>
		withToast(
			change( 'unlock', {
				identifier,
				...( address_locked_until && { ip_address } ),
			} ),
			__( 'Unlocked.', 'omobile' )
		);

	return (
		<PagedTable
			query={ usePage( 'listLoginFailures', {
				...state.paging,
				search: state.search,
			} ) }
			state={ state }
			fields={ FAILURE_FIELDS }
			getId={ ( { id } ) => id }
			searchLabel={ __( 'Search failures', 'omobile' ) }
			actions={ [
				{
					id: 'unlock',
					label: __( 'Unlock', 'omobile' ),
					isEligible: ( failure ) =>
						!! (
							failure.account_locked_until ??
							failure.address_locked_until
						),
					callback: ( [ failure ] ) => unlock( failure! ),
				},
			] }
			empty={
				<Empty
					icon={ lock }
					title={ __( 'No failed sign-ins', 'omobile' ) }
				>
					{ __(
						'Too many wrong passwords lock an account or an address for a while. You can lift such a lock here.',
						'omobile'
					) }
				</Empty>
			}
		/>
	);
}

function Secret() {
	const [ asking, setAsking ] = useState( false );

	return (
		<Card
			title={ __( 'Signing secret', 'omobile' ) }
			description={ __(
				'It signs every token. Replace it if it may have leaked.',
				'omobile'
			) }
		>
			<Loaded query={ useRoute( 'getSecretStatus' ) }>
				{ ( { source } ) => (
					<div>
						{ source === 'constant' ? (
							__(
								'It is set by OMOBILE_JWT_SECRET. Change it in wp-config.php.',
								'omobile'
							)
						) : (
							<Button
								variant="secondary"
								isDestructive
								onClick={ () => setAsking( true ) }
							>
								{ __( 'Replace the secret', 'omobile' ) }
							</Button>
						) }
					</div>
				) }
			</Loaded>
			{ asking && (
				<ConfirmDialog
					title={ __( 'Replace the secret?', 'omobile' ) }
					confirmLabel={ __( 'Sign everyone out', 'omobile' ) }
					onConfirm={ () => change( 'rotateSecret' ) }
					onClose={ () => setAsking( false ) }
				>
					{ __(
						'Everyone must sign in to the app again. API keys keep working.',
						'omobile'
					) }
				</ConfirmDialog>
			) }
		</Card>
	);
}

export default function AuthTab() {
	return (
		<div className="kit-screen">
			<Screen
				title={ __( 'Sessions', 'omobile' ) }
				description={ __(
					'Who is signed in to your app, and where.',
					'omobile'
				) }
			>
				<Sessions />
			</Screen>
			<Screen title={ __( 'Failed sign-ins', 'omobile' ) }>
				<Failures />
			</Screen>
			<Secret />
		</div>
	);
}
