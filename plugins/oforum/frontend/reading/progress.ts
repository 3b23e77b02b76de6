import { request } from '../page/request';

const SETTLE_MS = 800;

const seen = new Set< Element >();
let timer: ReturnType< typeof setTimeout > | undefined;

const unread = () => [
	...document.querySelectorAll< HTMLElement >( '[data-unread]' ),
];

function send(): void {
	const furthest = unread()
		.filter( ( post ) => seen.has( post ) )
		.at( -1 );
	if ( furthest ) {
		request( 'POST', `posts/${ furthest.dataset.ofPost }/read` );
	}
	seen.clear();
}

const observer = new IntersectionObserver( ( entries ) => {
	for ( const { target, isIntersecting } of entries ) {
		if ( isIntersecting ) {
			observer.unobserve( target );
			seen.add( target );
			clearTimeout( timer );
			timer = setTimeout( send, SETTLE_MS );
		}
	}
} );

window.addEventListener( 'pagehide', send );

/** Tells the server how far a member has scrolled through what is new to them. */
export const reportProgress = (): void =>
	unread().forEach( ( post ) => observer.observe( post ) );
