/** Where the reader is in a thread, so that it stays put while what is around it changes. */

export interface Place {
	/** Of an element. */
	id: string;
	/** Its distance from the top of the window. */
	top: number;
}

/** The post that reaches below this line is the one being read. A link scrolls a post to just above it, clear of any fixed header. */
const readingLine = (): number =>
	80 +
	( parseFloat(
		window.getComputedStyle( document.documentElement ).scrollPaddingTop
	) || 0 );

/** In order, and without the copy of an accepted answer. */
export const postsIn = ( part: ParentNode ): HTMLElement[] => [
	...part.querySelectorAll< HTMLElement >(
		'[data-of-post]:is([id^="thread-"], [id^="reply-"])'
	),
];

export function isOnScreen( part: Element, margin = 0 ): boolean {
	const { top, bottom } = part.getBoundingClientRect();

	return bottom > -margin && top < window.innerHeight + margin;
}

export const isUnderEye = ( part: Element ): boolean =>
	part.getBoundingClientRect().bottom > readingLine();

export function postBeingRead( part: ParentNode ): HTMLElement | undefined {
	const posts = postsIn( part );

	return posts.find( isUnderEye ) ?? posts.at( -1 );
}

export const placeOf = ( part: Element ): Place => ( {
	id: part.id,
	top: part.getBoundingClientRect().top,
} );

/** False if the page no longer has it. */
export function returnTo( { id, top }: Place ): boolean {
	const part = document.getElementById( id );
	const distance = part ? part.getBoundingClientRect().top - top : 0;
	// Where the browser has kept the place itself, scrolling would only stop a flick.
	if ( Math.abs( distance ) >= 1 ) {
		window.scrollBy( { top: distance, behavior: 'instant' } );
	}

	return !! part;
}

/** Makes a change, and leaves the post being read where it was; or if that is gone, the nearest one. */
export function keepingPlace( part: ParentNode, change: () => void ): void {
	const posts = postsIn( part );
	const places = [
		...posts.filter( isUnderEye ),
		...posts.filter( ( post ) => ! isUnderEye( post ) ).reverse(),
	].map( placeOf );

	change();
	places.some( returnTo );
}
