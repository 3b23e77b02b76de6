import { __ } from '@wordpress/i18n';
import { routes, type Api } from '#oforum';
import { escapeHtml } from '../composer/markdown';
import { addUploadKind, type SizeLimit } from '../uploads/kinds';
import { send } from '../uploads/send';

declare global {
	interface ForumBoot {
		/** Missing for a guest. */
		files?: { types: string[]; limit: SizeLimit };
	}
}

const { files } = window.oforumBoot;

if ( files?.types.length ) {
	const endings = files.types.map( ( type ) => `.${ type }` );

	addUploadKind( {
		id: 'file',
		order: 20,
		label: __( 'File', 'oforum' ),
		// Phones grey out each type that they do not know, such as .log. The server explains a refusal.
		accept: '',
		limit: files.limit,
		takes: ( { name } ) =>
			endings.some( ( ending ) => name.toLowerCase().endsWith( ending ) ),
		async upload( file, transfer ) {
			const body = new FormData();
			body.append( 'file', file );
			const { url, name } = await send<
				Api[ 'uploadAttachment' ][ 'output' ]
			>( { ...routes.uploadAttachment, body }, transfer );

			// The space ends the link, so that what is typed next is no part of it.
			return `<a href="${ escapeHtml( url ) }">${ escapeHtml( name ) }</a> `;
		},
	} );
}
