/** Between the API's UTC and a datetime-local field, which is in the browser's time zone. */
export function toLocalField( iso: string | null | undefined ): string {
	const date = new Date( iso ?? 0 );

	return iso
		? new Date( date.getTime() - date.getTimezoneOffset() * 60_000 )
				.toISOString()
				.slice( 0, 16 )
		: '';
}

export const fromLocalField = ( local: string ): string | null =>
	local ? new Date( local ).toISOString() : null;

/** The items of a list that was typed with commas, spaces or line breaks. */
export const itemsOf = ( text: string ): string[] =>
	text.split( /[\s,;]+/ ).filter( Boolean );
