/** Colours by WCAG's measure of contrast. */

/** Red, green and blue, each from 0 to 255. */
export type Rgb = number[];

const BLACK = [ 0, 0, 0 ];
const WHITE = [ 255, 255, 255 ];

/** What text needs. */
export const READABLE = 4.5;

function luminance( colour: Rgb ): number {
	const [ red = 0, green = 0, blue = 0 ] = colour
		.map( ( value ) => value / 255 )
		.map( ( part ) =>
			part <= 0.04045 ? part / 12.92 : ( ( part + 0.055 ) / 1.055 ) ** 2.4
		);

	return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function contrast( one: Rgb, other: Rgb ): number {
	const ratio = ( luminance( one ) + 0.05 ) / ( luminance( other ) + 0.05 );

	return Math.max( ratio, 1 / ratio );
}

/** Black or white. On any colour, one of them is readable. */
export const textOn = ( colour: Rgb ): Rgb =>
	contrast( colour, WHITE ) >= READABLE ? WHITE : BLACK;

export const mix = ( colour: Rgb, other: Rgb, part: number ): Rgb =>
	colour.map( ( value, index ) =>
		Math.round( value + ( other[ index ]! - value ) * part )
	);

/** The colour, made just dark or light enough to be read on the page, and on the tints that the forum lays over that. */
export function readableOn( paper: Rgb, colour: Rgb ): Rgb {
	const extreme = textOn( paper );
	const tinted = mix( paper, extreme, 0.1 );

	for ( let part = 0; part < 1; part += 0.04 ) {
		const shade = mix( colour, extreme, part );
		if (
			Math.min( contrast( shade, paper ), contrast( shade, tinted ) ) >=
			READABLE
		) {
			return shade;
		}
	}

	return extreme;
}

/** Not black, white or nearly grey. */
export const isColourful = ( colour: Rgb ): boolean =>
	Math.max( ...colour ) - Math.min( ...colour ) > 40;
