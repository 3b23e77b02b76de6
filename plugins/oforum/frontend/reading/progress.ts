import { request } from '../page/request';

const SETTLE_MS = 800;

let furthest: HTMLElement | undefined;
let timer: ReturnType< typeof setTimeout > | undefined;

function send(): void {
	if ( furthest ) {
		request( 'POST', `posts/${ furthest.dataset.ofPost }/read` );
	}
	furthest = undefined;
}

const observer = new IntersectionObserver( ( entries ) => {
	for ( const { target, isIntersecting } of entries ) {
		if ( isIntersecting ) {
			observer.unobserve( target );
			// eslint-disable-next-line no-bitwise -- The DOM's own way to compare positions.
			if (
				! furthest ||
				furthest.compareDocumentPosition( target ) &
					target.DOCUMENT_POSITION_FOLLOWING
			) {
				furthest = target as HTMLElement;
			}
			clearTimeout( timer );
			timer = setTimeout( send, SETTLE_MS );
		}
	}
} );

window.addEventListener( 'pagehide', send );

/** Tells the server how far a member has scrolled through what is new to them. */
export const reportProgress = (): void =>
	document
		.querySelectorAll( '[data-unread]' )
		.forEach( ( post ) => observer.observe( post ) );
