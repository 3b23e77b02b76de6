import { __ } from '@wordpress/i18n';
import { routes, type Api } from '#oforum';
import { escapeHtml } from '../composer/markdown';
import { addUploadKind, type SizeLimit } from '../uploads/kinds';
import { send } from '../uploads/send';

declare global {
	interface ForumBoot {
		/** Missing when this visitor cannot upload images. */
		imageLimit?: SizeLimit;
	}
}

const TYPES = [ 'image/jpeg', 'image/png', 'image/gif', 'image/webp' ];

if ( window.oforumBoot.imageLimit ) {
	addUploadKind( {
		id: 'image',
		order: 10,
		label: __( 'Image', 'oforum' ),
		accept: TYPES.join(),
		limit: window.oforumBoot.imageLimit,
		takes: ( { type } ) => TYPES.includes( type ),
		async upload( file, transfer ) {
			const headers = { 'Content-Type': 'application/octet-stream' };
			const { url, width, height } = await send<
				Api[ 'uploadImage' ][ 'output' ]
			>( { ...routes.uploadImage, headers, body: file }, transfer );

			return `<img src="${ escapeHtml( url ) }" width="${ width }" height="${ height }" alt="">`;
		},
	} );
}
