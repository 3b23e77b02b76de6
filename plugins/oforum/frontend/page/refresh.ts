import { currentPath } from './address';
import { enhance } from './enhance';
import { replyUrl } from './reading';

const forums = ( of: Document ) => [ ...of.querySelectorAll( '.of-forum' ) ];

let shownPath: string | undefined;

// The page that "back" returns to was replaced in place.
window.addEventListener( 'popstate', () => {
	if ( shownPath && shownPath !== currentPath() ) {
		window.location.reload();
	}
} );

/**
 * Shows a forum address without a page load. The server renders it, so a theme's own templates apply
 * to a new post as to any other.
 */
export async function show(
	url: string = window.location.href.replace( /#.*/, '' )
): Promise< void > {
	const response = await fetch( url, { cache: 'no-store' } ).catch(
		() => undefined
	);
	const page = new DOMParser().parseFromString(
		( await response?.text() ) ?? '',
		'text/html'
	);
	const fresh = forums( page );
	const shown = forums( document );
	if ( fresh.length !== shown.length || ! response?.ok ) {
		window.location.assign(
			response?.status === 404 ? window.OF.forumUrl : url
		);
		return;
	}

	shown.forEach( ( forum, index ) =>
		forum.replaceChildren( ...fresh[ index ]!.childNodes )
	);
	const { pathname, search, hash } = new URL( url );
	if ( pathname + search !== currentPath() ) {
		window.history.pushState( null, '', url );
		document.title = page.title;
	}
	shownPath = currentPath();
	enhance();
	reveal( hash.slice( 1 ) );
}

function reveal( id: string ): void {
	const post = id ? document.getElementById( id ) : null;
	post?.classList.add( 'of-post--fresh' );
	post?.focus( { preventScroll: true } );
	post?.scrollIntoView( { block: 'center' } );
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

	if ( ! embedded ) {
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
