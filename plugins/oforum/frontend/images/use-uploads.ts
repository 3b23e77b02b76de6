import apiFetch from '@wordpress/api-fetch';
import { __, sprintf } from '@wordpress/i18n';
import { useState } from 'react';
import { routes, type Api } from '#oforum';

export type Upload = Api[ 'uploadImage' ][ 'output' ];

async function upload( file: File ): Promise< Upload > {
	const most = window.oforumBoot.imageBytes;
	// A web server may cut off a large body without saying why.
	if ( file.size > most ) {
		throw new Error(
			sprintf(
				/* translators: 1: a file's name, 2: a number. */
				__(
					'%1$s is over the limit of %2$d MB. Make it smaller first.',
					'oforum'
				),
				file.name,
				most / 1024 / 1024
			)
		);
	}
	const response = await apiFetch< Response >( {
		...routes.uploadImage,
		headers: { 'Content-Type': 'application/octet-stream' },
		body: file,
	} );

	return response.json();
}

/** Images by paste, drop or picker, one after the other. */
export function useUploads(
	onUploaded: ( image: Upload ) => void,
	onError: ( error: unknown ) => void
) {
	const [ pending, setPending ] = useState( 0 );

	async function add( files: File[] ) {
		onError( undefined );
		setPending( ( count ) => count + files.length );
		for ( const file of files ) {
			await upload( file ).then( onUploaded, onError );
			setPending( ( count ) => count - 1 );
		}
	}
	function take(
		event: ClipboardEvent | DragEvent,
		data: DataTransfer | null
	) {
		if ( ! data ) {
			return;
		}
		// A word processor offers a picture of the copied text beside that text.
		const isText =
			data.types.includes( 'text/html' ) &&
			data.getData( 'text/plain' ).trim() &&
			event.type === 'paste';
		if ( data.files.length && ! isText ) {
			event.preventDefault();
			event.stopPropagation();
			add( [ ...data.files ] );
		}
	}

	return { pending, add, take };
}
