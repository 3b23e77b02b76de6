import { gemoji, type Gemoji } from 'gemoji';

export { gemoji, type Gemoji };

/** Lower is better. Null is no match. */
function rank(
	{ names, tags, description }: Gemoji,
	word: string
): number | null {
	const tests = [
		() => names.includes( word ),
		() => names.some( ( name ) => name.startsWith( word ) ),
		() =>
			[ ...names, ...tags, description ].some( ( text ) =>
				`_${ text.replaceAll( ' ', '_' ) }`.includes( `_${ word }` )
			),
	];
	const passed = tests.findIndex( ( test ) => test() );

	return passed < 0 ? null : passed;
}

/** By GitHub's names for them, and by English words. */
export function findEmoji( typed: string ): Gemoji[] {
	const word = typed
		.trim()
		.toLowerCase()
		.replaceAll( ':', '' )
		.replace( /\s+/g, '_' );

	return gemoji
		.map( ( emoji ) => ( { emoji, place: rank( emoji, word ) } ) )
		.filter( ( { place } ) => place !== null )
		.sort( ( a, b ) => a.place! - b.place! )
		.map( ( { emoji } ) => emoji );
}
