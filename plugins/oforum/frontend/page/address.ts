/** The address that the browser shows, without its origin and hash. */
export const currentPath = (): string =>
	window.location.pathname + window.location.search;

let shownPath: string | undefined;

/** Says that the page now shows this address, though the browser did not load it. */
export function noteAddress(): void {
	shownPath = currentPath();
}

// The page that "back" returns to was replaced in place.
window.addEventListener( 'popstate', () => {
	if ( shownPath && shownPath !== currentPath() ) {
		window.location.reload();
	}
} );

/** Loads a page, even the current one, to which a link with a hash would only scroll. */
export function visit( url: string ): void {
	const { pathname, search, hash } = new URL( url, window.location.href );
	const isHere = hash && pathname + search === currentPath();

	window.location.assign( url );
	if ( isHere ) {
		window.location.reload();
	}
}
