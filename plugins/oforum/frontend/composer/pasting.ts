import { Extension } from '@tiptap/core';
import { Fragment, Slice, type ResolvedPos } from '@tiptap/pm/model';
import { Plugin } from '@tiptap/pm/state';
import { EMOJI_IMAGES } from '../page/emoji';

/** HTML from a WordPress page may have its emoji as images, which the editor would drop. */
export function withEmojiAsText( html: string ): string {
	// A template loads no image and runs no script.
	const template = document.createElement( 'template' );
	template.innerHTML = html;
	const images =
		template.content.querySelectorAll< HTMLImageElement >( EMOJI_IMAGES );
	images.forEach( ( image ) => image.replaceWith( image.alt ) );

	return images.length ? template.innerHTML : html;
}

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

export const pasting = Extension.create( {
	name: 'pasting',
	addProseMirrorPlugins: () => [
		new Plugin( {
			props: {
				clipboardTextParser: parsePlainText,
				transformPastedHTML: withEmojiAsText,
			},
		} ),
	],
} );
