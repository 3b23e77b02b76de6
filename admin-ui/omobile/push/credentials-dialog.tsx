import { FormFileUpload } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import {
	FieldRow,
	FormDialog,
	SelectField,
	TextareaField,
	TextField,
	toast,
	useForm,
} from '#kit';
import type { Api } from '#omobile';
import { change } from '../api';

export type Driver = Api[ 'listPushDrivers' ][ 'output' ][ number ];

/** Notepad and PowerShell save as UTF-16. */
async function read( file: File ): Promise< string > {
	const bytes = new Uint8Array( await file.slice( 0, 64_000 ).arrayBuffer() );

	return new TextDecoder(
		{ 0xff: 'utf-16le', 0xfe: 'utf-16be' }[ bytes[ 0 ]! ]
	).decode( bytes );
}

export function CredentialsDialog( {
	driver: { driver, label, details, constants, saved, status },
	onClose,
}: {
	driver: Driver;
	onClose: () => void;
} ) {
	const {
		key_id = '',
		team_id = '',
		bundle_id = '',
		environment = 'production',
	} = details;
	const form = useForm(
		{
			service_account: '',
			key: '',
			key_id,
			team_id,
			bundle_id,
			environment,
			access_token: '',
		},
		async ( values ) => {
			const { unchecked } = await change( 'savePushCredentials', {
				driver,
				...values,
			} );
			toast(
				unchecked
					? new Error(
							sprintf(
								/* translators: %s: why not. */
								__( 'Saved, but not checked. %s', 'omobile' ),
								unchecked
							)
						)
					: __(
							'The provider accepted the credentials, and they are saved.',
							'omobile'
						)
			);
		}
	);
	const field = ( name: keyof typeof form.values, help?: string ) => ( {
		...form.field( name ),
		disabled: constants.includes( name ),
		help: constants.includes( name )
			? __( 'Set in wp-config.php.', 'omobile' )
			: help,
	} );
	const kept =
		saved && status !== 'unusable'
			? __( 'Saved. Leave empty to keep it.', 'omobile' )
			: undefined;
	const keyFile = (
		name: 'service_account' | 'key',
		title: string,
		accept: string,
		help: string
	) => (
		<>
			<TextareaField
				{ ...field( name, help ) }
				label={ title }
				placeholder={ kept }
				rows={ 5 }
				code
			/>
			{ ! constants.includes( name ) && (
				<FormFileUpload
					className="is-secondary"
					accept={ accept }
					onChange={ async ( { target: { files } } ) => {
						const file = files?.[ 0 ];
						if ( file ) {
							form.set( {
								[ name ]: await read( file ),
								key_id:
									/AuthKey_([A-Z0-9]{10})/.exec(
										file.name
									)?.[ 1 ] ?? form.values.key_id,
							} );
						}
					} }
				>
					{ __( 'Choose the file', 'omobile' ) }
				</FormFileUpload>
			) }
		</>
	);

	return (
		<FormDialog
			form={ form }
			title={ sprintf(
				/* translators: %s: a push provider. */
				__( '%s credentials', 'omobile' ),
				label
			) }
			submitLabel={ __( 'Check and save', 'omobile' ) }
			onClose={ onClose }
		>
			{ driver === 'fcm' &&
				keyFile(
					'service_account',
					__( 'Service account', 'omobile' ),
					'.json',
					__(
						'In Firebase: Project settings, Service accounts, Generate new private key.',
						'omobile'
					)
				) }
			{ driver === 'apns' && (
				<>
					{ keyFile(
						'key',
						__( 'Key (.p8)', 'omobile' ),
						'.p8',
						__(
							'In your Apple Developer account: Keys, then a new key with Apple Push Notifications service.',
							'omobile'
						)
					) }
					<FieldRow>
						<TextField
							{ ...field( 'key_id' ) }
							label={ __( 'Key ID', 'omobile' ) }
							code
						/>
						<TextField
							{ ...field( 'team_id' ) }
							label={ __( 'Team ID', 'omobile' ) }
							code
						/>
					</FieldRow>
					<TextField
						{ ...field( 'bundle_id' ) }
						label={ __( 'Bundle ID', 'omobile' ) }
						placeholder="com.example.app"
						code
					/>
					<SelectField
						{ ...field(
							'environment',
							__(
								'For devices that do not state their own.',
								'omobile'
							)
						) }
						label={ __( 'Environment', 'omobile' ) }
						options={ [
							{
								value: 'production',
								label: __(
									'Production: App Store and TestFlight',
									'omobile'
								),
							},
							{
								value: 'sandbox',
								label: __(
									'Sandbox: builds run from Xcode',
									'omobile'
								),
							},
						] }
					/>
				</>
			) }
			{ driver === 'expo' && (
				<TextField
					{ ...field(
						'access_token',
						__(
							'Needed only if your Expo project has push security turned on.',
							'omobile'
						)
					) }
					type="password"
					label={ __( 'Access token', 'omobile' ) }
					placeholder={ kept }
				/>
			) }
		</FormDialog>
	);
}
