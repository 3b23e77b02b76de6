import { Button, Modal } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { key as keyIcon } from '@wordpress/icons';
import { useState } from 'react';
import {
	Badge,
	ConfirmDialog,
	DataTable,
	Empty,
	FieldRow,
	FormDialog,
	NumberField,
	Screen,
	SelectField,
	TextareaField,
	TextField,
	Time,
	useForm,
	withToast,
} from '#kit';
import type { ApiKey } from '#omobile';
import { change, useRoute } from '../api';
import { optionsOf, searched, shown } from '../parts/columns';
import { fromLocalField, itemsOf } from '../parts/drafts';

const SCOPES = {
	deploy: __( 'Deploy: flags, config, versions, push', 'omobile' ),
	app: __( 'App: what an app may call', 'omobile' ),
	read: __( 'Read: see all admin data', 'omobile' ),
	manage: __( 'Manage: change everything', 'omobile' ),
};
const STATUSES = {
	active: __( 'Active', 'omobile' ),
	expired: __( 'Expired', 'omobile' ),
	revoked: __( 'Revoked', 'omobile' ),
};

const FIELDS = [
	searched< ApiKey >( 'name', __( 'Name', 'omobile' ) ),
	shown< ApiKey >( 'prefix', __( 'Key', 'omobile' ), ( { prefix } ) => (
		<code dir="ltr">omk_{ prefix }…</code>
	) ),
	shown< ApiKey >(
		'scope',
		__( 'Scope', 'omobile' ),
		( { scope } ) => scope
	),
	shown< ApiKey >( 'status', __( 'Status', 'omobile' ), ( { status } ) => (
		<Badge tone={ status === 'active' ? 'success' : 'neutral' }>
			{ STATUSES[ status ] }
		</Badge>
	) ),
	shown< ApiKey >(
		'rate',
		__( 'Requests a minute', 'omobile' ),
		( { rate_limit } ) => rate_limit || __( 'No limit', 'omobile' )
	),
	shown< ApiKey >(
		'addresses',
		__( 'Addresses', 'omobile' ),
		( { ip_whitelist } ) =>
			ip_whitelist.join( ', ' ) || __( 'Any', 'omobile' )
	),
	shown< ApiKey >(
		'used',
		__( 'Last used', 'omobile' ),
		( { last_used_at } ) => <Time value={ last_used_at } />
	),
	shown< ApiKey >(
		'expires',
		__( 'Expires', 'omobile' ),
		( { expires_at } ) => <Time value={ expires_at } />
	),
];

function NewKeyDialog( {
	onCreated,
	onClose,
}: {
	onCreated: ( key: string ) => void;
	onClose: () => void;
} ) {
	const form = useForm(
		{
			name: '',
			scope: 'deploy' as ApiKey[ 'scope' ],
			rate_limit: 120,
			ip_whitelist: '',
			expires_at: '',
		},
		async ( draft ) =>
			onCreated(
				(
					await change( 'createApiKey', {
						...draft,
						ip_whitelist: itemsOf( draft.ip_whitelist ),
						expires_at:
							fromLocalField( draft.expires_at ) ?? undefined,
					} )
				).key
			)
	);

	return (
		<FormDialog
			form={ form }
			title={ __( 'New key', 'omobile' ) }
			submitLabel={ __( 'Create key', 'omobile' ) }
			onClose={ onClose }
		>
			<TextField
				{ ...form.field( 'name' ) }
				label={ __( 'Name', 'omobile' ) }
			/>
			<SelectField
				{ ...form.field( 'scope' ) }
				label={ __( 'Scope', 'omobile' ) }
				options={ optionsOf( SCOPES ) }
				help={ __(
					'Only an app key belongs inside an app.',
					'omobile'
				) }
			/>
			<FieldRow>
				<NumberField
					{ ...form.field( 'rate_limit' ) }
					label={ __( 'Requests a minute', 'omobile' ) }
					min={ 0 }
					help={ __(
						'For all its users together. 0 means no limit.',
						'omobile'
					) }
				/>
				<TextField
					{ ...form.field( 'expires_at' ) }
					type="datetime-local"
					label={ __( 'Expires', 'omobile' ) }
					help={ __( 'Empty means never.', 'omobile' ) }
				/>
			</FieldRow>
			<TextareaField
				{ ...form.field( 'ip_whitelist' ) }
				label={ __( 'Allowed addresses', 'omobile' ) }
				code
				rows={ 2 }
				help={ __(
					'Addresses or ranges, one per line. Empty means any.',
					'omobile'
				) }
			/>
		</FormDialog>
	);
}

export default function ApiKeysTab() {
	const [ adding, setAdding ] = useState( false );
	const [ created, setCreated ] = useState< string >();
	const [ revoking, setRevoking ] = useState< ApiKey >();

	return (
		<Screen
			title={ __( 'API Keys', 'omobile' ) }
			description={ __(
				'For servers, build pipelines and OpenFeature SDKs.',
				'omobile'
			) }
			actions={
				<Button variant="primary" onClick={ () => setAdding( true ) }>
					{ __( 'New key', 'omobile' ) }
				</Button>
			}
		>
			<DataTable
				query={ useRoute( 'listApiKeys' ) }
				fields={ FIELDS }
				getId={ ( { id } ) => id }
				searchLabel={ __( 'Search keys', 'omobile' ) }
				actions={ [
					{
						id: 'revoke',
						label: __( 'Revoke', 'omobile' ),
						isEligible: ( { status } ) => status !== 'revoked',
						callback: ( [ key ] ) => setRevoking( key ),
					},
				] }
				empty={
					<Empty
						icon={ keyIcon }
						title={ __( 'No API keys yet', 'omobile' ) }
					>
						{ __(
							'Create one for a program that calls the API without a user.',
							'omobile'
						) }
					</Empty>
				}
			/>
			{ adding && (
				<NewKeyDialog
					onCreated={ setCreated }
					onClose={ () => setAdding( false ) }
				/>
			) }
			{ created && ! adding && (
				<Modal
					className="kit-dialog"
					title={ __( 'Copy your key', 'omobile' ) }
					size="medium"
					shouldCloseOnClickOutside={ false }
					onRequestClose={ () => setCreated( undefined ) }
				>
					<div className="kit-form">
						<div>
							{ __(
								'It is shown only now. Send it as “Authorization: Bearer …”.',
								'omobile'
							) }
						</div>
						<pre className="om-block" dir="ltr">
							{ created }
						</pre>
						<div className="kit-actions">
							{ /* Browsers give the clipboard to HTTPS pages only. */ }
							{ navigator.clipboard && (
								<Button
									variant="secondary"
									onClick={ () =>
										withToast(
											navigator.clipboard.writeText(
												created
											),
											__( 'Copied.', 'omobile' )
										)
									}
								>
									{ __( 'Copy', 'omobile' ) }
								</Button>
							) }
							<Button
								variant="primary"
								onClick={ () => setCreated( undefined ) }
							>
								{ __( 'Done', 'omobile' ) }
							</Button>
						</div>
					</div>
				</Modal>
			) }
			{ revoking && (
				<ConfirmDialog
					title={ __( 'Revoke this key?', 'omobile' ) }
					confirmLabel={ __( 'Revoke key', 'omobile' ) }
					onConfirm={ () =>
						change( 'revokeApiKey', { id: revoking.id } )
					}
					onClose={ () => setRevoking( undefined ) }
				>
					{ __(
						'Whatever uses it stops working at once, and so do the keys that were made with it. This cannot be undone.',
						'omobile'
					) }
				</ConfirmDialog>
			) }
		</Screen>
	);
}
