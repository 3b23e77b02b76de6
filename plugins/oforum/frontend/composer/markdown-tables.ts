/** Tables as GitHub's Markdown writes them: one line a row, no merged cells, and always a row of headings. */
import type Turndown from 'turndown';

const ALIGNMENTS: Record< string, string > = { center: ':-:', right: '--:' };

/** Noncharacters, like those of spaces.ts. They stand after each cell and row until the whole table is laid out. */
const CELL_END = '\uFDD6';
const ROW_END = '\uFDD7';

/** A row of Markdown with `|` in front of each cell, or only between them. */
export const countCells = ( row: string ): number =>
	row
		.trim()
		.replace( /\\./g, 'x' )
		.replace( /^\||\|$/g, '' )
		.split( '|' ).length;

const isInTable = ( { parentNode }: Node ): boolean =>
	!! parentNode &&
	( parentNode.nodeName === 'TABLE' || isInTable( parentNode ) );

/** A merged cell keeps its text in its first place, and leaves the others empty. */
function layOut( rows: Element[][], texts: string[][] ): string[][] {
	const grid: string[][] = rows.map( () => [] );

	rows.forEach( ( cells, top ) =>
		cells.forEach( ( cell, index ) => {
			const span = ( name: string ) =>
				Number( cell.getAttribute( name ) ) || 1;
			let left = 0;
			while ( left in grid[ top ]! ) {
				left++;
			}
			for ( const covered of grid.slice(
				top,
				top + span( 'rowspan' )
			) ) {
				covered.length = Math.max(
					covered.length,
					left + span( 'colspan' )
				);
				covered.fill( '', left, left + span( 'colspan' ) );
			}
			grid[ top ]![ left ] = texts[ top ]?.[ index ] ?? '';
		} )
	);

	return grid;
}

const childrenOf = ( element: Element ): Element[] =>
	Array.from( element.children );

function writeTable( content: string, table: Element ): string {
	const rows = childrenOf( table ).flatMap( childrenOf ).map( childrenOf );
	const grid = layOut(
		rows,
		content
			.split( ROW_END )
			.map( ( row ) =>
				row.split( CELL_END ).map( ( cell ) => cell.trim() )
			)
	);
	const width = Math.max( 1, ...grid.map( ( row ) => row.length ) );
	const line = ( cellAt: ( column: number ) => string | undefined ) =>
		`| ${ Array.from( { length: width }, ( _, column ) => cellAt( column ) ?? '' ).join( ' | ' ) } |`;

	const headings = rows[ 0 ]?.every( ( cell ) => cell.nodeName === 'TH' )
		? grid.shift()
		: [];
	const lines = [
		line( ( column ) => headings?.[ column ] ),
		line(
			( column ) =>
				ALIGNMENTS[
					rows.at( -1 )?.[ column ]?.getAttribute( 'align' ) ?? ''
				] ?? '---'
		),
		...grid.map( ( row ) => line( ( column ) => row[ column ] ) ),
	];

	return `\n\n${ lines.join( '\n' ) }\n\n`;
}

const escapePipes = ( text: string ): string =>
	text.replace( /\\.|\|/g, ( found ) => ( found === '|' ? '\\|' : found ) );

export function addTableRules( turndown: Turndown ): void {
	// Between backticks, a cell can hold neither a line break nor `\|`.
	turndown.addRule( 'codeInCell', {
		filter: ( node ) =>
			( node.nodeName === 'PRE' ||
				( node.nodeName === 'CODE' &&
					!! node.textContent?.includes( '\\|' ) ) ) &&
			isInTable( node ),
		replacement( _, code ) {
			const lines = ( code.textContent ?? '' )
				.split( '\n' )
				.map( ( line ) => `<code>${ turndown.escape( line ) }</code>` );

			return code.nodeName === 'PRE'
				? `\n\n${ lines.join( '\n' ) }\n\n`
				: lines.join( '' );
		},
	} );
	turndown.addRule( 'cell', {
		filter: [ 'th', 'td' ],
		replacement: ( text ) =>
			escapePipes( text.trim() ).replace( /\n+/g, '<br>' ) + CELL_END,
	} );
	turndown.addRule( 'row', {
		filter: 'tr',
		replacement: ( cells ) => cells + ROW_END,
	} );
	turndown.addRule( 'section', {
		filter: [ 'thead', 'tbody' ],
		replacement: ( rows ) => rows,
	} );
	turndown.addRule( 'table', { filter: 'table', replacement: writeTable } );
}
