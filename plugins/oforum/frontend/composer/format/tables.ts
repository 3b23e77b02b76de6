import type { Attributes } from '@tiptap/core';
import {
	Table,
	TableCell,
	TableHeader,
	TableRow,
} from '@tiptap/extension-table';

/** As many rows or columns as the server lets one cell span. */
const MAX_SPAN = 50;

const span = ( name: string ): Attributes[ string ] => ( {
	default: 1,
	parseHTML: ( cell ) =>
		Math.min(
			MAX_SPAN,
			Math.max( 1, parseInt( cell.getAttribute( name ) ?? '', 10 ) || 1 )
		),
} );

const cellAttributes = (): Attributes => ( {
	colspan: span( 'colspan' ),
	rowspan: span( 'rowspan' ),
	// The table's commands expect it. A post has no widths.
	colwidth: { default: null, rendered: false, parseHTML: () => null },
	align: {
		default: null,
		parseHTML: ( cell ) =>
			/center|right/.exec(
				cell.style.textAlign || cell.getAttribute( 'align' ) || ''
			)?.[ 0 ] ?? null,
	},
} );

export const tableNodes = [
	Table.extend( {
		renderHTML: () => [ 'table', [ 'tbody', 0 ] ],
	} ).configure( { View: null } ),
	TableRow,
	TableHeader.extend( { addAttributes: cellAttributes } ),
	TableCell.extend( { addAttributes: cellAttributes } ),
];
