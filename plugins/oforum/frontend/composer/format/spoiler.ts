import { findParentNode, Node, type Command } from '@tiptap/core';
import { Selection } from '@tiptap/pm/state';
import { __ } from '@wordpress/i18n';

/** In the editor a spoiler is always open, and a click on its title places the caret. */
function box( className: string ) {
	const dom = Object.assign( document.createElement( 'div' ), { className } );

	return { dom, contentDOM: dom };
}

const title = Node.create( {
	name: 'spoilerTitle',
	content: 'text*',
	marks: '',
	defining: true,
	isolating: true,
	parseHTML: () => [ { tag: 'details > summary' } ],
	renderHTML: () => [ 'summary', 0 ],
	addNodeView: () => () => box( 'of-spoiler__title' ),
	addKeyboardShortcuts() {
		return {
			Enter: ( { editor } ) =>
				editor.isActive( this.name ) &&
				editor.commands.command( ( { tr } ) => {
					tr.setSelection(
						Selection.near(
							tr.doc.resolve( tr.selection.$from.after() )
						)
					);

					return true;
				} ),
		};
	},
} );

const spoiler = Node.create( {
	name: 'spoiler',
	group: 'block',
	content: 'spoilerTitle block+',
	defining: true,
	parseHTML: () => [ { tag: 'details' } ],
	renderHTML: () => [ 'details', 0 ],
	addNodeView: () => () => box( 'of-spoiler' ),
} );

export const spoilerNodes = [ spoiler, title ];

/** Hides the selected paragraphs, or takes the spoiler around the caret away and keeps its words. */
export const toggleSpoiler: Command = ( { tr, state: { schema } } ) => {
	const defaultTitle = __( 'Spoiler', 'oforum' );
	const around = findParentNode( ( { type } ) => type.name === spoiler.name )(
		tr.selection
	);

	if ( around ) {
		const { content, textContent, nodeSize } = around.node.firstChild!;
		const ownTitle = [ '', defaultTitle ].includes( textContent )
			? []
			: [ schema.node( 'paragraph', null, content ) ];
		tr.replaceWith( around.pos, around.pos + around.node.nodeSize, [
			...ownTitle,
			...around.node.content.cut( nodeSize ).content,
		] );
		tr.setSelection( Selection.near( tr.doc.resolve( around.pos ) ) );

		return true;
	}

	const type = schema.nodes[ spoiler.name ]!;
	const { $from, $to } = tr.selection;
	// A list's item must start with a paragraph, so there the whole list is hidden.
	for (
		let depth = $from.blockRange( $to )?.depth ?? 0;
		depth >= 0;
		depth--
	) {
		const [ from, to ] = [
			$from.before( depth + 1 ),
			$to.after( depth + 1 ),
		];
		if (
			$from
				.node( depth )
				.canReplaceWith(
					$from.index( depth ),
					$to.indexAfter( depth ),
					type
				)
		) {
			const heading = schema.node(
				title.name,
				null,
				schema.text( defaultTitle )
			);
			const hidden = type.create(
				null,
				tr.doc.slice( from, to ).content.addToStart( heading )
			);
			tr.replaceWith( from, to, hidden );
			tr.setSelection(
				Selection.near(
					tr.doc.resolve( from + hidden.nodeSize - 1 ),
					-1
				)
			);

			return true;
		}
	}

	return false;
};
