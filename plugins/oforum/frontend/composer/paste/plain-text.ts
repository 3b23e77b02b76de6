import { Fragment, Slice, type Node, type ResolvedPos } from '@tiptap/pm/model';
import { find } from 'linkifyjs';

/** The web addresses in it are links, except in code. */
function nodesOfText( text: string, caret: ResolvedPos ): Node[] {
	const { schema } = caret.doc.type;
	const marks = caret.marks();
	const addresses = marks.some( ( { type } ) => type.spec.code )
		? []
		: find( text, 'url', { defaultProtocol: 'https' } ).filter(
				( { value } ) => /^(https?:\/\/|www\.)/i.test( value )
			);
	const plain = ( from: number, to: number ) =>
		to > from ? [ schema.text( text.slice( from, to ), marks ) ] : [];

	return [
		...addresses.flatMap( ( { start, value, href }, index ) => [
			...plain( addresses[ index - 1 ]?.end ?? 0, start ),
			schema.text(
				value,
				schema.mark( 'link', { href } ).addToSet( marks )
			),
		] ),
		...plain( addresses.at( -1 )?.end ?? 0, text.length ),
	];
}

/** A blank line starts a paragraph. On its own, the editor would start one at each line, and drop the blank ones. */
export function parsePlainText( text: string, caret: ResolvedPos ): Slice {
	const { schema } = caret.doc.type;
	const nodesOfLine = ( line: string, index: number ) => [
		...( index ? [ schema.node( 'hardBreak' ) ] : [] ),
		...nodesOfText( line, caret ),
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
