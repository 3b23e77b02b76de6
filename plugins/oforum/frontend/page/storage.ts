/** Browser storage that may be full or forbidden, in which case the forum works without it. */
const keyOf = ( name: string ): string =>
	`oforum:${ window.OF.forumUrl }:${ window.OF.userId }:${ name }`;

export function recall< Value >( name: string ): Value | null {
	try {
		return JSON.parse(
			window.localStorage.getItem( keyOf( name ) ) ?? 'null'
		);
	} catch {
		return null;
	}
}

/** Null forgets it. Says whether it worked. */
export function remember( name: string, value: unknown ): boolean {
	try {
		if ( value === null ) {
			window.localStorage.removeItem( keyOf( name ) );
		} else {
			window.localStorage.setItem(
				keyOf( name ),
				JSON.stringify( value )
			);
		}

		return true;
	} catch {
		return false;
	}
}
