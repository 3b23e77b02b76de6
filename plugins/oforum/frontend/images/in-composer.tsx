import { __ } from '@wordpress/i18n';
import { useEffect } from 'react';
import { composerParts, type Composing } from '../composer/lists';
import { escapeHtml } from '../composer/markdown';
import { ImageButton } from './image-button';
import { useUploads } from './use-uploads';

function Uploads( { composing }: { composing: Composing } ) {
	const { pending, add, take } = useUploads(
		( { url, width, height } ) =>
			composing.insertHtml(
				`<img src="${ escapeHtml( url ) }" width="${ width }" height="${ height }" alt="">`
			),
		composing.showError
	);

	useEffect( () => {
		composing.holdPosting(
			'images',
			pending
				? __(
						'An image is still uploading. Post again once it shows.',
						'oforum'
					)
				: undefined
		);

		const form = composing.form.current!;
		const stop = new AbortController();
		const options = { capture: true, signal: stop.signal };
		form.addEventListener(
			'paste',
			( event ) => take( event, event.clipboardData ),
			options
		);
		form.addEventListener(
			'drop',
			( event ) => take( event, event.dataTransfer ),
			options
		);
		form.addEventListener(
			'dragover',
			( event ) =>
				event.dataTransfer?.types.includes( 'Files' ) &&
				event.preventDefault(),
			options
		);

		return () => stop.abort();
	} );

	return <ImageButton pending={ pending } add={ add } />;
}

composerParts.add( 'images', () => [
	window.oforumBoot.imageBytes > 0 && {
		id: 'images',
		order: 10,
		Part: Uploads,
	},
] );
