/** The address names the post being read, and the history entry says just where on the screen it was. */
import { noteAddress } from '../page/address';
import { isOnScreen, placeOf, postsIn, type Place } from '../page/place';
import { numberOf, pageUrl } from '../page/thread-pages';

/** The id of the post that the page opened at. Null once the reader has left it. */
let openedAt: string | null | undefined;

export const storedPlace = (): Place | undefined =>
	window.history.state?.oforumPlace;

function store( part: Element, url?: string ): void {
	window.history.replaceState(
		{ ...window.history.state, oforumPlace: placeOf( part ) },
		'',
		url
	);
	// The browser would count pixels from the top, in a document that held other pages.
	window.history.scrollRestoration = 'manual';
	noteAddress();
}

/** The page's own address, which a cache can answer. If the reply has moved to another page, its hash finds it. */
export function moveAddressTo( post: HTMLElement, thread: HTMLElement ): void {
	const page = post.closest< HTMLElement >( '[data-of-page]' )!;
	const hash = post === postsIn( page )[ 0 ] ? '' : `#${ post.id }`;

	openedAt = null;
	store( post, pageUrl( thread, numberOf( page ) ) + hash );
	document.title = page.dataset.title ?? document.title;
}

/** A link that was followed stays in the address bar for as long as its post is in view. */
export function followWithAddress(
	post: HTMLElement,
	thread: HTMLElement
): void {
	const linked = document.getElementById( window.location.hash.slice( 1 ) );
	const isLink = /[?&]reply=/.test( window.location.search );

	if ( openedAt === undefined ) {
		openedAt = post.id;
	}
	if ( isLink && linked && isOnScreen( linked ) ) {
		// The line of "New replies" will be gone next time, and the post below it will not.
		store(
			linked.id === 'unread'
				? ( linked.parentElement?.querySelector(
						'#unread ~ [data-of-post]'
					) ?? linked )
				: linked
		);
	} else if ( post.id === openedAt ) {
		// Other scripts may not have read the address yet, with a campaign's parameters for one.
		store( post );
	} else {
		moveAddressTo( post, thread );
	}
}
