import { enhance } from '../page/enhance';

/** Adds what is new and leaves the rest, so that the reader keeps their place and their selection. */
export async function showNewReplies(
	thread: HTMLElement,
	pulse: string
): Promise< void > {
	const url = new URL( window.location.href );
	// A page cache does not know this address yet.
	url.searchParams.set( 'pulse', pulse );

	const page = new DOMParser().parseFromString(
		await ( await fetch( url ) ).text(),
		'text/html'
	);
	const fresh = page.querySelector(
		`[data-of-thread="${ thread.dataset.ofThread }"]`
	);
	if ( ! fresh ) {
		return;
	}

	const first = thread.querySelector( '[id^="reply-"]' );
	let previous: Element | null = null;
	for ( const post of fresh.querySelectorAll( '[id^="reply-"]' ) ) {
		const shown = document.getElementById( post.id );
		if ( ! shown ) {
			post.classList.add( 'of-post--fresh' );
			if ( previous ) {
				previous.after( post );
			} else {
				( first ?? thread.querySelector( '[data-of-end]' ) )?.before(
					post
				);
			}
		}
		previous = shown ?? post;
	}
	for ( const part of [ '[data-of-end]', '.of-facts' ] ) {
		thread
			.querySelector( part )
			?.replaceChildren(
				...( fresh.querySelector( part )?.childNodes ?? [] )
			);
	}
	thread.dataset.pulse = pulse;
	enhance();
}
