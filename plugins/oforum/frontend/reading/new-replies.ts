import { enhance } from '../page/enhance';
import {
	addMissingReplies,
	fetchThread,
	numberOf,
	pagesIn,
	pageUrl,
} from '../page/thread-pages';

/** Adds what is new and leaves the rest, so that the reader keeps their place and their selection. */
export async function showNewReplies(
	thread: HTMLElement,
	pulse: string
): Promise< void > {
	const last = pagesIn( thread ).at( -1 );
	const url = new URL(
		last ? pageUrl( thread, numberOf( last ) ) : window.location.href
	);
	// A page cache does not know this address yet.
	url.searchParams.set( 'pulse', pulse );

	const fresh = await fetchThread( thread, url );
	if ( ! fresh || ! ( last ?? thread ).isConnected ) {
		return;
	}

	const end = thread.querySelector( '[data-of-end]' );
	const added = last
		? addMissingReplies( last, fresh )
		: addMissingReplies( thread, fresh, ( reply ) => end?.before( reply ) );
	added.forEach( ( reply ) => reply.classList.add( 'of-post--fresh' ) );

	for ( const part of [ '[data-of-end]', '.of-facts' ] ) {
		thread
			.querySelector( part )
			?.replaceChildren(
				...( fresh.querySelector( part )?.childNodes ?? [] )
			);
	}
	Object.assign( thread.dataset, fresh.dataset, { pulse } );
	enhance();
}
