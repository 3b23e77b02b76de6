/** Metro's extension to source maps, which says where in a source file each function's code starts. */
export interface FunctionMap {
	names: string[];
	/** Segments of column, name and line, each relative to the last. A `;` puts the column back to 0. */
	mappings: string;
}

const DIGITS =
	'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** Base64 VLQ. The library's decoder takes only the segments of standard maps. */
function numbersOf( segment: string ): number[] {
	const numbers = [];
	let value = 0;
	let scale = 1;
	for ( const letter of segment ) {
		const digit = DIGITS.indexOf( letter );
		value += ( digit % 32 ) * scale;
		scale *= 32;
		if ( digit < 32 ) {
			numbers.push( value % 2 ? -( value - 1 ) / 2 : value / 2 );
			value = 0;
			scale = 1;
		}
	}

	return numbers;
}

/** Lines count from 1, and columns from 0. */
export function enclosingFunction(
	{ names, mappings }: FunctionMap,
	line: number,
	column: number
): string | undefined {
	const at = { line: 1, column: 0, name: 0 };
	let found;

	for ( const group of mappings.split( ';' ) ) {
		at.column = 0;
		for ( const segment of group.split( ',' ).filter( Boolean ) ) {
			const [ columns = 0, name = 0, lines = 0 ] = numbersOf( segment );
			at.column += columns;
			at.name += name;
			at.line += lines;
			if (
				at.line > line ||
				( at.line === line && at.column > column )
			) {
				return found;
			}
			found = names[ at.name ];
		}
	}

	return found;
}
