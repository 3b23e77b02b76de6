/** What plain text on the clipboard was before it was copied. */
import { escapeHtml, foreignImages, toHtml } from '../markdown';
import { tableOfCells } from './cells';
import { isMarkdown } from './is-markdown';
import { isMachineLine } from './machine-text';
import { BULLET } from './word-lists';

export interface Conversion {
	kind: 'list' | 'markdown' | 'table';
	html: string;
	/** How many images became links. */
	linked: number;
}

/** More than a post can hold. */
const MAX_LENGTH = 200_000;

/** Null for text that should stay as it is. */
export function convertText(
	copied: string,
	isKnownAsMarkdown = false
): Conversion | null {
	const text = copied.replace( /^\uFEFF/, '' ).replace( /\r\n?/g, '\n' );
	if ( text.length > MAX_LENGTH ) {
		return null;
	}
	if ( isKnownAsMarkdown || isMarkdown( text ) ) {
		return {
			kind: 'markdown',
			html: toHtml( text, true ),
			linked: foreignImages( text ),
		};
	}

	const lines = text.split( '\n' ).filter( ( line ) => line.trim() );
	// A row of headings is no log's, whatever the rows below it hold.
	if ( isMachineLine( lines[ 0 ] ?? '' ) ) {
		return null;
	}
	if (
		lines.filter( ( line ) => BULLET.test( line ) ).length > 1 &&
		! lines.some( isMachineLine )
	) {
		return {
			kind: 'list',
			html: lines
				.map( ( line ) => `<p>${ escapeHtml( line ) }</p>` )
				.join( '' ),
			linked: 0,
		};
	}
	const table = tableOfCells( text );

	return table ? { kind: 'table', html: table, linked: 0 } : null;
}
