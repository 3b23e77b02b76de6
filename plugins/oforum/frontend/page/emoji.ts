/** In a browser that cannot draw the newest emoji, WordPress swaps each emoji on the page for an image. */

export const EMOJI_IMAGES = 'img.emoji, img.wp-smiley';

/** Reads `innerText` or a selection, which would leave those images out. */
function readWithEmoji( container: Element, read: () => string ): string {
	const spelled = [
		...container.querySelectorAll< HTMLImageElement >( EMOJI_IMAGES ),
	].map( ( image ) => {
		const emoji = new Text( image.alt );
		// In front of the image, it is inside a selection whenever the image is.
		image.before( emoji );

		return emoji;
	} );
	const text = read();
	spelled.forEach( ( emoji ) => emoji.remove() );

	return text;
}

/** The text of a part of a post, such as its author's name. */
export function textIn( post: Element | null, selector: string ): string {
	const part = post?.querySelector< HTMLElement >( selector );

	return part ? readWithEmoji( part, () => part.innerText ) : '';
}

/** What is selected in a post; empty if the selection is elsewhere. */
export function selectedIn( post: Element | null ): string {
	const selection = post?.ownerDocument.defaultView?.getSelection();
	if ( ! post || ! selection || ! post.contains( selection.anchorNode ) ) {
		return '';
	}
	const range = selection.getRangeAt( 0 ).cloneRange();

	return readWithEmoji( post, () => {
		// A range makes room for the added text, but Chromium's selection does not.
		selection.removeAllRanges();
		selection.addRange( range );

		return String( selection );
	} );
}
