/** The numbered pages of a thread, of which the document may hold several in a row. All of them come from the server. */

const PATIENCE_MS = 30_000;

/** None where the theme has a template from before threads scrolled on. */
export const pagesIn = ( thread: Element ): HTMLElement[] => [
	...thread.querySelectorAll< HTMLElement >( '[data-of-page]' ),
];

export const numberOf = ( page: HTMLElement ): number =>
	Number( page.dataset.ofPage );

export const pageCount = ( { dataset }: HTMLElement ): number =>
	Math.max( 1, Math.ceil( Number( dataset.total ) / window.OF.perPage ) );

export const pageUrl = ( { dataset }: HTMLElement, number: number ): string =>
	number > 1
		? dataset.pageUrl!.replace( '{page}', String( number ) )
		: dataset.url!;

export const sameThreadIn = (
	other: Document,
	thread: HTMLElement
): HTMLElement | null =>
	other.querySelector( `[data-of-thread="${ thread.dataset.ofThread }"]` );

/** The thread as another address shows it. Null if that fails. */
export async function fetchThread(
	thread: HTMLElement,
	url: string | URL,
	cache: RequestCache = 'default'
): Promise< HTMLElement | null > {
	try {
		const response = await fetch( url, {
			cache,
			// Page caches answer only requests for HTML.
			headers: { Accept: 'text/html' },
			signal: AbortSignal.timeout( PATIENCE_MS ),
		} );
		const html = await response.text();

		return sameThreadIn(
			new DOMParser().parseFromString( html, 'text/html' ),
			thread
		);
	} catch {
		return null;
	}
}

/** Each page comes with the accepted answer and its own line of "New replies". In a row of pages, the first ones are enough. */
export function removeRepeats( thread: Element ): void {
	thread
		.querySelectorAll(
			'[data-of-page] + [data-of-page] [data-of-answer], [data-of-page]:has([data-unread]) ~ [data-of-page] [id="unread"]'
		)
		.forEach( ( repeat ) => repeat.remove() );
}

/** Puts in their order the replies that a newer copy has and the document lacks, and returns them. */
export function addMissingReplies(
	shown: Element,
	fresh: Element,
	addFirst: ( reply: Element ) => void = ( reply ) => shown.append( reply )
): Element[] {
	const added: Element[] = [];
	const first = shown.querySelector( '[id^="reply-"]' );
	let previous: Element | null = null;

	for ( const reply of fresh.querySelectorAll( '[id^="reply-"]' ) ) {
		const twin = document.getElementById( reply.id );
		if ( ! twin ) {
			added.push( reply );
			if ( previous ) {
				previous.after( reply );
			} else if ( first ) {
				first.before( reply );
			} else {
				addFirst( reply );
			}
		}
		previous = twin ?? reply;
	}

	return added;
}
