import { __, sprintf } from '@wordpress/i18n';
import type { Upload } from './use-uploads';
import './uploads.css';

interface Props {
	upload: Upload;
	onRemove: () => void;
}

function Sending( { upload: { file, progress }, onRemove }: Props ) {
	/* translators: %s: a file's name. */
	const label = sprintf( __( 'Uploading %s', 'oforum' ), file.name );
	const cancel = sprintf(
		/* translators: %s: a file's name. */
		__( 'Cancel the upload of %s', 'oforum' ),
		file.name
	);

	return (
		<>
			<bdi className="of-uploads__name">{ file.name }</bdi>
			<progress aria-label={ label } value={ progress } />
			<button
				type="button"
				className="of-tool"
				aria-label={ cancel }
				onClick={ onRemove }
			>
				{ __( 'Cancel', 'oforum' ) }
			</button>
		</>
	);
}

function Refused( { upload: { file, refusal }, onRemove }: Props ) {
	return (
		<>
			<p className="of-error" role="alert">
				<b>
					<bdi>{ file.name }</bdi>
				</b>{ ' ' }
				{ refusal }
			</p>
			<button type="button" className="of-tool" onClick={ onRemove }>
				{ __( 'Dismiss', 'oforum' ) }
			</button>
		</>
	);
}

export function UploadList( {
	uploads,
	onRemove,
}: {
	uploads: Upload[];
	onRemove: ( upload: Upload ) => void;
} ) {
	return (
		uploads.length > 0 && (
			<div className="of-uploads">
				{ uploads.map( ( upload ) => {
					const Row = upload.refusal ? Refused : Sending;

					return (
						<div key={ upload.id } className="of-uploads__row">
							<Row
								upload={ upload }
								onRemove={ () => onRemove( upload ) }
							/>
						</div>
					);
				} ) }
			</div>
		)
	);
}
