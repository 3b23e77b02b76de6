import './quote-offer.css';

/** A selection changes all the time while it is being made. */
const SETTLE_MS = 200;

let offered: HTMLElement | undefined;

function copyOf( button: HTMLElement ): HTMLElement {
	const copy = button.cloneNode( true ) as HTMLElement;
	copy.className = 'of-button of-button--primary of-quote-offer';
	// Or pressing it would end the selection.
	copy.addEventListener( 'mousedown', ( event ) => event.preventDefault() );

	return copy;
}

/** Puts a copy of the post's Quote button below what is selected. A phone has its own menu above. */
function place(): void {
	// It stays in its post, where the composer looks for it once that has loaded.
	offered?.setAttribute( 'hidden', '' );
	const selection = document.body.ownerDocument.defaultView!.getSelection();
	const range = selection?.toString().trim()
		? selection.getRangeAt( 0 )
		: null;
	const post = range?.startContainer.parentElement
		?.closest( '.of-post .of-prose' )
		?.closest( '[data-of-post]' );
	const button = post?.querySelector< HTMLElement >(
		'[data-of-action="quote"]'
	);
	if ( ! range || ! post || ! button ) {
		return;
	}
	const text = post.querySelector( '.of-prose' )!;
	// A triple click selects up to the start of what follows.
	if ( ! text.contains( range.endContainer ) ) {
		if ( range.endOffset ) {
			return;
		}
		range.setEnd( text, text.childNodes.length );
	}

	const words = range.getBoundingClientRect();
	const frame = post.getBoundingClientRect();
	if ( offered?.parentElement !== post ) {
		offered?.remove();
		offered = post.appendChild( copyOf( button ) );
	}
	offered.hidden = false;
	offered.style.top = `${ words.bottom - frame.top }px`;
	offered.style.left = `${ words.left + words.width / 2 - frame.left }px`;
}

export function offerQuote(): void {
	let timer: number | undefined;
	document.addEventListener( 'selectionchange', () => {
		window.clearTimeout( timer );
		timer = window.setTimeout( place, SETTLE_MS );
	} );
}
