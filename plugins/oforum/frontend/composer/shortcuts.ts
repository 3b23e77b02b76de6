import { Extension, markInputRule } from '@tiptap/core';

/** The signs must touch their text, so `2 * a * b` stays. Underscores are no shortcut: they are in too many names. */
const MARKS = {
	bold: /(?:^|\s)(\*\*([^*\s](?:[^*]*[^*\s])?)\*\*)$/,
	italic: /(?:^|\s)(\*([^*\s](?:[^*]*[^*\s])?)\*)$/,
	strike: /(?:^|\s)(~~([^~\s](?:[^~]*[^~\s])?)~~)$/,
};

/** Typing `**bold**`, `*italic*` or `~~struck~~`. It stands in for the editor's own rules, which are looser. */
export const markShortcuts = Extension.create( {
	name: 'markShortcuts',
	addInputRules() {
		const { marks } = this.editor.schema;

		return Object.entries( MARKS ).map( ( [ name, find ] ) =>
			markInputRule( { find, type: marks[ name ]! } )
		);
	},
} );

/** Which extensions may act on text, as options of the editor. Pasted text gets its links, and is never changed. */
export const textRules = {
	enableInputRules: [
		markShortcuts.name,
		'code',
		'codeBlock',
		'blockquote',
		'bulletList',
		'orderedList',
		'heading',
		'horizontalRule',
	],
	enablePasteRules: [ 'link' ],
};
