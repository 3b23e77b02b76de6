import { Fragment, Slice, type ResolvedPos } from '@tiptap/pm/model';

/** A blank line starts a paragraph. On its own, the editor would start one at each line, and drop the blank ones. */
export function parsePlainText( text: string, caret: ResolvedPos ): Slice {
	const { schema } = caret.doc.type;
	const nodesOfLine = ( line: string, index: number ) => [
		...( index ? [ schema.node( 'hardBreak' ) ] : [] ),
		...( line ? [ schema.text( line, caret.marks() ) ] : [] ),
	];
	const paragraphs = text
		.replace( /\r\n?/g, '\n' )
		.split( '\n\n' )
		.map( ( lines ) =>
			schema.node(
				'paragraph',
				null,
				lines.split( '\n' ).flatMap( nodesOfLine )
			)
		);

	return Slice.maxOpen( Fragment.from( paragraphs ) );
}
