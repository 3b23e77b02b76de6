/** The few HTML tags that stand in for what Markdown lacks. Any other tag is text. */
import type { TokenizerAndRendererExtension } from 'marked';

const pairedTag: TokenizerAndRendererExtension = {
	name: 'pairedTag',
	level: 'inline',
	tokenizer( source ) {
		const [ raw, tag, inner ] =
			/^<(sup|sub|u|code|kbd)>((?:\\.|[^\\])*?)<\/\1>/s.exec( source ) ??
			[];

		return raw
			? {
					type: 'pairedTag',
					raw,
					tag: tag === 'kbd' ? 'code' : tag,
					tokens: this.lexer.inlineTokens( inner! ),
				}
			: undefined;
	},
	renderer( { tag, tokens = [] } ) {
		return `<${ tag }>${ this.parser.parseInline( tokens ) }</${ tag }>`;
	},
};

const lineBreak: TokenizerAndRendererExtension = {
	name: 'lineBreak',
	level: 'inline',
	tokenizer( source ) {
		const [ raw ] = /^<br ?\/?>/.exec( source ) ?? [];

		return raw ? { type: 'br', raw } : undefined;
	},
};

/** Its start and its end are separate tokens, so that all between them is read as usual. */
const spoilerEdge: TokenizerAndRendererExtension = {
	name: 'spoilerEdge',
	level: 'block',
	tokenizer( source ) {
		const [ raw, end, title ] =
			/^ {0,3}(?:(<\/details>)|<details(?: open)?>(?:\s*<summary>((?:\\.|[^\\\n])*?)<\/summary>)?)\n*/.exec(
				source
			) ?? [];

		return raw
			? {
					type: 'spoilerEdge',
					raw,
					isEnd: !! end,
					tokens: this.lexer.inline( title ?? '' ),
				}
			: undefined;
	},
	renderer( { isEnd, tokens = [] } ) {
		const title = this.parser.parseInline( tokens );

		return isEnd
			? '</details>'
			: `<details>${ title && `<summary>${ title }</summary>` }`;
	},
};

export const tagExtensions = [ pairedTag, lineBreak, spoilerEdge ];
