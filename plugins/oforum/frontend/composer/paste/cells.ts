/** Cells as a spreadsheet copies them in plain text, which is all that some phones and programs offer. */
import { escapeHtml } from '../markdown';

/** A cell with a line break in it stands in quotation marks. */
const CELL = /(?:"((?:[^"\n]|"")*\n(?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/y;

function rowsOf( text: string ): string[][] {
	const rows: string[][] = [ [] ];
	CELL.lastIndex = 0;
	for (;;) {
		const [ , quoted, bare, end ] = CELL.exec( text )!;
		rows.at( -1 )!.push( quoted?.replaceAll( '""', '"' ) ?? bare! );
		if ( ! end ) {
			return rows;
		}
		if ( end === '\n' ) {
			rows.push( [] );
		}
	}
}

/** Null unless every line has as many cells as the others. Indented code has empty first cells. */
export function tableOfCells( text: string ): string | null {
	if ( ! text.includes( '\t' ) ) {
		return null;
	}
	const rows = rowsOf( text.replace( /\n+$/, '' ) );
	const width = rows[ 0 ]!.length;
	const isGrid =
		rows.length > 1 &&
		width > 1 &&
		rows.every( ( row ) => row.length === width );
	const indented = rows.filter( ( row ) => ! row[ 0 ]!.trim() );
	if ( ! isGrid || indented.length * 2 > rows.length ) {
		return null;
	}
	const cellHtml = ( cell: string ) =>
		`<td>${ escapeHtml( cell ).replaceAll( '\n', '<br>' ) }</td>`;

	return `<table>${ rows.map( ( row ) => `<tr>${ row.map( cellHtml ).join( '' ) }</tr>` ).join( '' ) }</table>`;
}
