import { __ } from '@wordpress/i18n';
import { EMOJI_IMAGES } from '../../page/emoji';
import { rename, rework } from './dom';
import { readTicks } from './tasks';

/** The nearest thing that a post has. */
const RENAMED = {
	h1: 'h2',
	'h5, h6': 'h4',
	'kbd, samp, tt': 'code',
	'summary:not(details > :first-child)': 'p',
};

/** Spells a post, or something pasted, in the one way that the editor reads without loss. */
export function makeReadable( root: DocumentFragment ): void {
	// A WordPress page may have its emoji as images.
	root.querySelectorAll< HTMLImageElement >( EMOJI_IMAGES ).forEach(
		( image ) => image.replaceWith( image.alt )
	);

	for ( const [ selector, name ] of Object.entries( RENAMED ) ) {
		root.querySelectorAll( selector ).forEach( ( element ) =>
			rename( element, name )
		);
	}

	for ( const spoiler of root.querySelectorAll( 'details' ) ) {
		const title = spoiler.ownerDocument.createElement( 'summary' );
		const given = spoiler.firstElementChild?.matches( 'summary' )
			? spoiler.firstElementChild
			: null;
		title.textContent =
			given?.textContent?.trim() || __( 'Spoiler', 'oforum' );
		given?.remove();
		spoiler.prepend( title );
	}
	readTicks( root );
}

export const readable = ( html: string ): string =>
	rework( html, makeReadable );
