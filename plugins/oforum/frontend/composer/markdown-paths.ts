import type { TokenizerAndRendererExtension } from 'marked';

/** Each is written as people mean it, though Markdown reads signs in it: `C:\a\.b`, `\\server\share`, `__init__.py`. */
const PATH =
	/\b[A-Za-z]:\\(?!\\)[^\s*]*|(?<![\w\\])\\\\\w[\w.$-]*\\(?!\\)[^\s*]*|(?<!\w)__\w+__(?=\.\w|\()/;

/** For pasted text. What the editor has turned into Markdown has its escapes. */
export const verbatimPaths: TokenizerAndRendererExtension = {
	name: 'path',
	level: 'inline',
	start: ( source ) => PATH.exec( source )?.index,
	tokenizer( source ) {
		const [ raw ] = new RegExp( PATH, 'y' ).exec( source ) ?? [];

		return raw ? { type: 'escape', raw, text: raw } : undefined;
	},
};
