import { useQueryClient } from '@tanstack/react-query';
import apiFetch from '@wordpress/api-fetch';
import { FormFileUpload } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { upload } from '@wordpress/icons';
import { addQueryArgs } from '@wordpress/url';
import {
	ApiError,
	FieldRow,
	FormDialog,
	SelectField,
	TextField,
	toast,
	useForm,
} from '#kit';
import { routes, type Api, type Platform } from '#omobile';
import { PLATFORMS } from '../devices/platforms';
import { optionsOf } from '../parts/columns';

type Release = Api[ 'uploadSourceMap' ][ 'input' ];

/** Maps shrink about fivefold, which gets most of them under a host's upload limit. */
async function send( release: Release, file: File ) {
	const zipped = file.name.endsWith( '.gz' )
		? file
		: await new Response(
				file.stream().pipeThrough( new CompressionStream( 'gzip' ) )
			).blob();

	// The typed client sends only JSON.
	await apiFetch( {
		method: routes.uploadSourceMap.method,
		path: addQueryArgs( routes.uploadSourceMap.path, release ),
		headers: { 'Content-Type': 'application/octet-stream' },
		body: zipped,
	} );
}

export function UploadDialog( {
	platform = 'ios',
	appVersion = '',
	onClose,
}: {
	platform?: Platform;
	appVersion?: string;
	onClose: () => void;
} ) {
	const queries = useQueryClient();
	const form = useForm(
		{
			platform,
			app_version: appVersion,
			bundle: '',
			file: undefined as File | undefined,
		},
		async ( { file, ...release } ) => {
			if ( ! file ) {
				throw new ApiError(
					__( 'Choose the .map file.', 'omobile' ),
					'rest_invalid_param',
					400
				);
			}
			await send( release, file );
			await queries.invalidateQueries();
			toast( __( 'Source map uploaded.', 'omobile' ) );
		}
	);

	return (
		<FormDialog
			form={ form }
			title={ __( 'Upload a source map', 'omobile' ) }
			submitLabel={ __( 'Upload', 'omobile' ) }
			onClose={ onClose }
		>
			<div className="om-file-field">
				<FormFileUpload
					className="is-secondary"
					icon={ upload }
					onChange={ ( { currentTarget } ) =>
						form.set( { file: currentTarget.files?.[ 0 ] } )
					}
				>
					{ __( 'Choose file', 'omobile' ) }
				</FormFileUpload>
				<span className="kit-muted om-crash-note">
					{ form.values.file?.name ??
						__(
							'For Hermes, the composed map of the bytecode.',
							'omobile'
						) }
				</span>
			</div>
			<FieldRow>
				<SelectField
					{ ...form.field( 'platform' ) }
					label={ __( 'Platform', 'omobile' ) }
					options={ optionsOf( PLATFORMS ) }
				/>
				<TextField
					{ ...form.field( 'app_version' ) }
					label={ __( 'App version', 'omobile' ) }
					placeholder="2.1.0"
				/>
			</FieldRow>
			<TextField
				{ ...form.field( 'bundle' ) }
				label={ __( 'Bundle', 'omobile' ) }
				help={ __(
					'The bundle’s file name. Leave it empty unless the release has several.',
					'omobile'
				) }
				code
			/>
		</FormDialog>
	);
}
