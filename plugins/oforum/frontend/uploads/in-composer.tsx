import { __ } from '@wordpress/i18n';
import { useEffect } from 'react';
import { createPortal } from 'react-dom';
import { composerParts, type Composing } from '../composer/lists';
import { uploadKinds } from './kinds';
import { PickButton } from './pick-button';
import { UploadList } from './upload-list';
import { useDroppedFiles } from './use-dropped-files';
import { useUploads, type Upload } from './use-uploads';

function Uploads( { composing }: { composing: Composing } ) {
	const { uploads, add, remove } = useUploads( composing );
	const isSending = uploads.some( ( { refusal } ) => ! refusal );

	useDroppedFiles( composing.form, add );
	useEffect( () => {
		const reason = __(
			'A file is still uploading. Post again once it shows, or cancel it.',
			'oforum'
		);
		composing.holdPosting( 'uploads', isSending ? reason : undefined );
	} );

	function removeAndKeepFocus( upload: Upload ) {
		remove( upload );
		// The pressed button goes, and the keyboard would start again from the top of the page.
		composing.form.current
			?.querySelector< HTMLElement >( 'textarea, [contenteditable]' )
			?.focus();
	}

	return (
		<>
			{ uploadKinds.map( ( kind ) => (
				<PickButton
					key={ kind.id }
					kind={ kind }
					onFiles={ ( files ) => add( files, kind ) }
				/>
			) ) }
			{ composing.progressArea &&
				createPortal(
					<UploadList
						uploads={ uploads }
						onRemove={ removeAndKeepFocus }
					/>,
					composing.progressArea
				) }
		</>
	);
}

composerParts.add( 'uploads', () => [
	uploadKinds.length > 0 && { id: 'uploads', order: 10, Part: Uploads },
] );
