import { currentPath, noteAddress } from './address';
import { enhance } from './enhance';
import { isOnScreen, keepingPlace } from './place';
import { replyUrl } from './reading';
import {
	fetchThread,
	numberOf,
	pagesIn,
	pageUrl,
	removeRepeats,
	sameThreadIn,
} from './thread-pages';

const forums = ( of: Document ) => [ ...of.querySelectorAll( '.of-forum' ) ];

const here = () => window.location.href.replace( /#.*/, '' );

/** The addresses of the pages on the screen, after that of the page before: a deletion moves a reply there. */
function pagesToKeep( thread: HTMLElement ): string[] {
	const pages = pagesIn( thread );
	const seen = pages.filter( ( page ) => isOnScreen( page ) );
	const numbers = ( seen.length ? seen : pages.slice( -1 ) ).map( numberOf );

	return [ numbers[ 0 ]! - 1, ...numbers ]
		.filter( ( number ) => number > 0 )
		.map( ( number ) => pageUrl( thread, number ) );
}

/** Fetches these pages of a thread, up to the first that is gone. */
async function fetchPages(
	thread: HTMLElement,
	urls: string[]
): Promise< HTMLElement[] > {
	const copies = await Promise.all(
		urls.map( ( url ) => fetchThread( thread, url, 'no-store' ) )
	);
	const gap = copies.indexOf( null );

	return copies
		.slice( 0, gap < 0 ? undefined : gap )
		.flatMap( ( copy ) => pagesIn( copy! ) );
}

/**
 * Shows a forum address without a page load. The server renders it, so a theme's own templates apply
 * to a new post as to any other. With no address it shows anew what is on the screen, and the reader keeps their place.
 */
export async function show( url?: string ): Promise< void > {
	const isEmbedded = !! document.querySelector( '.of-forum--embedded' );
	const scrolled = [
		...document.querySelectorAll< HTMLElement >( '[data-of-thread]' ),
	]
		.filter( ( thread ) => ! url && pagesIn( thread ).some( isLaterPage ) )
		.map( ( thread ) => ( { thread, urls: pagesToKeep( thread ) } ) );
	// On a thread's own page, the first of those brings all that is around the posts too.
	const frameUrl =
		url ??
		( isEmbedded ? undefined : scrolled[ 0 ]?.urls.shift() ) ??
		here();

	const [ response, ...kept ] = await Promise.all( [
		fetch( frameUrl, { cache: 'no-store' } ).catch( () => undefined ),
		...scrolled.map( ( { thread, urls } ) => fetchPages( thread, urls ) ),
	] );
	const page = new DOMParser().parseFromString(
		( await response?.text() ) ?? '',
		'text/html'
	);
	const fresh = forums( page );
	const shown = forums( document );
	if ( fresh.length !== shown.length || ! response?.ok ) {
		window.location.assign(
			response?.status === 404 ? window.OF.forumUrl : ( url ?? here() )
		);
		return;
	}

	scrolled.forEach( ( { thread }, index ) => {
		const copy = sameThreadIn( page, thread );
		const [ first ] = copy ? pagesIn( copy ) : [];
		if ( copy && first && kept[ index ]?.length ) {
			first[ isEmbedded ? 'replaceWith' : 'after' ]( ...kept[ index ] );
			removeRepeats( copy );
		}
	} );
	const replace = () => {
		shown.forEach( ( forum, index ) =>
			forum.replaceChildren( ...fresh[ index ]!.childNodes )
		);
	};

	if ( url ) {
		changeAddress( url, page.title );
		replace();
		enhance();
		reveal( new URL( url ).hash.slice( 1 ) );
	} else {
		keepingPlace( document, () => {
			replace();
			enhance();
		} );
	}
}

const isLaterPage = ( page: HTMLElement ) => numberOf( page ) > 1;

function changeAddress( url: string, title: string ): void {
	const { pathname, search } = new URL( url );
	if ( pathname + search !== currentPath() ) {
		window.history.pushState( null, '', url );
		window.history.scrollRestoration = 'auto';
		document.title = title;
	}
	noteAddress();
}

function reveal( id: string, staysIfSeen = false ): void {
	const post = id ? document.getElementById( id ) : null;
	post?.classList.add( 'of-post--fresh' );
	post?.focus( { preventScroll: true } );
	if ( post && ! ( staysIfSeen && isOnScreen( post ) ) ) {
		post.scrollIntoView( { block: 'center', behavior: 'instant' } );
	}
}

/** Shows a thread or reply that was just written. Inside another page, a reply keeps the reader there. */
export async function showPost( post: {
	id: number;
	url: string;
	thread_id?: number;
} ): Promise< void > {
	const embedded = !! document.querySelector( '.of-forum--embedded' );
	const isHere = !! document.querySelector(
		`[data-of-thread="${ post.thread_id ?? post.id }"]`
	);

	if (
		document.getElementById( `reply-${ post.id }` ) &&
		post.thread_id &&
		isHere
	) {
		await show();
		reveal( `reply-${ post.id }`, true );
	} else if ( ! embedded ) {
		await show( post.url );
	} else if ( isHere ) {
		await show(
			post.thread_id
				? replyUrl( window.location.href, post.id )
				: undefined
		);
	} else {
		window.location.assign( post.url );
	}
	if ( ! post.thread_id ) {
		reveal( `thread-${ post.id }` );
	}
}
