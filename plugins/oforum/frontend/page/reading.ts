import { request } from './request';
import { recall, remember } from './storage';

/** Positions are kept for this many threads. */
const KEPT = 200;

type Positions = [ thread: number, reply: number ][];

const counted = new Set< number >();

export function replyUrl( base: string, id: number ): string {
	const url = new URL( base, window.location.href );
	url.searchParams.set( 'reply', String( id ) );
	url.hash = `reply-${ id }`;

	return url.href;
}

/** Counts the view, offers the way back to where the reader stopped, and notes how far they get. */
export function followReading( thread: HTMLElement ): void {
	const id = Number( thread.dataset.ofThread );
	const url = thread.dataset.url ?? '';
	const positions = () => recall< Positions >( 'read' ) ?? [];
	const position = () =>
		positions().find( ( [ of ] ) => of === id )?.[ 1 ] ?? 0;

	if ( ! counted.has( id ) ) {
		// A bare #reply-7 does not tell the server which page to send.
		const wanted = Number(
			/^#reply-(\d+)$/.exec( window.location.hash )?.[ 1 ]
		);
		if (
			wanted &&
			! document.getElementById( `reply-${ wanted }` ) &&
			! /[?&]reply=/.test( window.location.search )
		) {
			window.location.replace( replyUrl( url, wanted ) );
			return;
		}
		// Once they are read, `?reply=unread` would name another page.
		const first =
			thread.querySelector< HTMLElement >( '#unread ~ [data-of-post]' ) ??
			thread.querySelector< HTMLElement >( '[id^="reply-"]' );
		if ( first && /[?&]reply=unread/.test( window.location.search ) ) {
			const here = new URL( window.location.href );
			here.searchParams.set( 'reply', first.dataset.ofPost! );
			window.history.replaceState( null, '', here );
		}
		counted.add( id );
		request( 'POST', `threads/${ id }/views` );

		const link =
			thread.querySelector< HTMLAnchorElement >( '[data-of-resume]' );
		const stopped = document.getElementById( `reply-${ position() }` );
		const isAhead = stopped
			? stopped.getBoundingClientRect().top > window.innerHeight
			: !! thread.querySelector( `#thread-${ id }` ) &&
				!! thread.querySelector( '[rel=next]' );
		if ( link && position() && isAhead && ! window.location.hash ) {
			link.href = stopped
				? `#${ stopped.id }`
				: replyUrl( url, position() );
			link.hidden = false;
		}
	}

	const observer = new IntersectionObserver( ( entries ) => {
		const furthest = Math.max(
			...entries
				.filter( ( entry ) => entry.isIntersecting )
				.map( ( { target } ) =>
					Number( target.id.slice( 'reply-'.length ) )
				)
		);
		if ( furthest > position() ) {
			remember(
				'read',
				[
					[ id, furthest ],
					...positions().filter( ( [ of ] ) => of !== id ),
				].slice( 0, KEPT )
			);
		}
	} );
	thread
		.querySelectorAll( '[id^="reply-"]' )
		.forEach( ( reply ) => observer.observe( reply ) );
}
