/** Sets a count at the top of the page: on the bell, or on a moderator's shield. */
export function showCount( name: 'unread' | 'waiting', count: number ): void {
	for ( const badge of document.querySelectorAll(
		`[data-of-count="${ name }"]`
	) ) {
		badge.textContent = count ? String( count ) : '';
	}
}
