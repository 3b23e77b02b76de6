/** Made-up text that is the same on every run. */

const VOCABULARY = 20_000;
const SYLLABLES = [ ...'bdfgklmnprstv' ].flatMap( ( consonant ) =>
	[ ...'aeiou' ].map( ( vowel ) => consonant + vowel )
);

/** The word of this rank; 0 is the most frequent. */
export const word = ( rank: number ): string =>
	[ ...Array( rank < 2000 ? 2 : 3 ).keys() ]
		.map(
			( place ) =>
				SYLLABLES[
					Math.floor( rank / SYLLABLES.length ** place ) %
						SYLLABLES.length
				]
		)
		.join( '' ) + ( rank < 2000 ? 'n' : '' );

const WORDS = Array.from( { length: VOCABULARY }, ( _, rank ) => word( rank ) );

export class Writer {
	private state = 1;
	/** Each word, about as often as Zipf's law has it. */
	private readonly urn = WORDS.flatMap( ( text, rank ) =>
		Array< string >( Math.round( ( 5 * VOCABULARY ) / ( rank + 1 ) ) ).fill(
			text
		)
	);

	/** From 0 to below `limit`, by Park and Miller's generator. */
	below( limit: number ): number {
		this.state = ( this.state * 48_271 ) % 2_147_483_647;

		return Math.floor( ( this.state / 2_147_483_647 ) * limit );
	}

	words( least: number, most: number ): string {
		return Array.from(
			{ length: least + this.below( most - least + 1 ) },
			() => this.urn[ this.below( this.urn.length ) ]
		).join( ' ' );
	}
}
