import { Extension, InputRule, markInputRule } from '@tiptap/core';

/** The signs must touch their text, so `2 * a * b` stays. Underscores are no shortcut: they are in too many names. */
const MARKS = {
	bold: /(?:^|\s)(\*\*([^*\s](?:[^*]*[^*\s])?)\*\*)$/,
	italic: /(?:^|\s)(\*([^*\s](?:[^*]*[^*\s])?)\*)$/,
	strike: /(?:^|\s)(~~([^~\s](?:[^~]*[^~\s])?)~~)$/,
};

const linkRule = new InputRule( {
	find: /(?<![\w\]!])\[([^[\]]+)\]\(((?:https?:\/\/|www\.|mailto:|\/)(?:[^\s()]|\([^\s()]*\))+)\)$/,
	handler( { state, range, match: [ , label, address ] } ) {
		const href = address!.replace( /^www\./, 'https://$&' );
		const link = state.schema.mark( 'link', { href } );

		state.tr
			.replaceWith(
				range.from,
				range.to,
				state.schema.text( label!, [ link ] )
			)
			.removeStoredMark( link );
	},
} );

/** Typing `**bold**`, `*italic*`, `~~struck~~` or `[label](address)`. It stands in for the editor's own rules, which are looser. */
export const markShortcuts = Extension.create( {
	name: 'markShortcuts',
	addInputRules() {
		const { marks } = this.editor.schema;

		return [
			linkRule,
			...Object.entries( MARKS ).map( ( [ name, find ] ) =>
				markInputRule( { find, type: marks[ name ]! } )
			),
		];
	},
} );

/** Which extensions may act on text, as options of the editor. None acts on what is pasted. */
export const textRules = {
	enableInputRules: [
		markShortcuts.name,
		'code',
		'codeBlock',
		'blockquote',
		'bulletList',
		'orderedList',
		'taskItem',
		'heading',
		'horizontalRule',
	],
	enablePasteRules: false,
};
