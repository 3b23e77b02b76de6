import { Marked } from 'marked';
import Turndown from 'turndown';
import { isUpload } from './image-node';
import { markNeighbours, spellNeighbours } from './neighbours';
import { hideSpaces, showSpaces } from './spaces';

export const escapeHtml = ( text: string ): string =>
	text.replace( /[&<>"]/g, ( char ) => `&#${ char.charCodeAt( 0 ) };` );

const link = ( href: string, label: string ): string =>
	/^\s*(https?:|mailto:|tel:|[/#]|[\w-]+\.\w)/i.test( href ) &&
	! /^\s*[\w.+-]*script:/i.test( href )
		? `<a href="${ escapeHtml( href ) }">${ label }</a>`
		: label;

/** Marked leaves the backslashes in an image's description: `my\_cat`. */
const withoutEscapes = ( text: string ): string =>
	text.replace( /\\([\p{P}\p{S}])/gu, '$1' );

/** Only what a post may hold comes out, so the preview is safe to show and true to the result. */
const marked = new Marked( {
	breaks: true,
	tokenizer: {
		html: () => undefined,
		tag: () => undefined,
		table: () => undefined,
	},
	renderer: {
		link( { href, tokens } ) {
			return link( href, this.parser.parseInline( tokens ) );
		},
		image( { href, text } ) {
			const alt = escapeHtml( withoutEscapes( text ) );

			return isUpload( href )
				? `<img src="${ escapeHtml( href ) }" alt="${ alt }">`
				: link( href, alt || escapeHtml( href ) );
		},
		checkbox: ( { checked } ) => ( checked ? '☑ ' : '☐ ' ),
	},
} );

const turndown = new Turndown( {
	headingStyle: 'atx',
	bulletListMarker: '-',
	emDelimiter: '*',
	br: '',
	preformattedCode: true,
} );
turndown.addRule( 'struck', {
	filter: [ 's', 'del' ],
	replacement: ( text ) => `~~${ text }~~`,
} );
// Turndown's own rule misses an indented fence in the code, which would end the block.
turndown.addRule( 'fenced', {
	filter: 'pre',
	replacement( _, block ) {
		const code = ( block.textContent ?? '' ).replace( /\n$/, '' );
		const classes = block.querySelector( 'code' )?.className ?? '';
		const language = /language-(\S+)/.exec( classes )?.[ 1 ] ?? '';
		let fence = '```';
		while ( code.includes( fence ) ) {
			fence += '`';
		}

		return `\n\n${ fence }${ language }\n${ code }\n${ fence }\n\n`;
	},
} );

/** What Turndown leaves unescaped though Marked reads it, each with its escaped form. */
const ESCAPES: [ RegExp, string ][] = [
	[ /&(?=#?\w+;)|<|(?<!^\\)~/g, '\\$&' ],
	// The start of a heading or list item. NChar is a space that hideSpaces() has hidden.
	[ /^(#+|\+)(?=\p{NChar}|$)/u, '\\$&' ],
	[ /^(\d+)([.)])(?=[ \p{NChar}]|$)/u, '$1\\$2' ],
	// At the end of a heading, they would close it.
	[ /(?<=[ \p{NChar}])#+$/u, '\\$&' ],
	// In a bare address, Marked would show the backslashes, and the entity of a hidden space.
	[
		/(?<=https?|ftp):(?=\/\/\S*[\\\p{NChar}])|(?<=www)\.(?=\S*[\\\p{NChar}])/giu,
		'\\$&',
	],
];

const escapeMarkdown = turndown.escape.bind( turndown );
turndown.escape = ( text ) =>
	ESCAPES.reduce(
		( escaped, [ sign, replacement ] ) =>
			escaped.replace( sign, replacement ),
		escapeMarkdown( text )
	);

/** With a line break between its blocks, the editor would not take the HTML's spaces as meant. */
const BREAK_AFTER_BLOCK =
	/(<\/?(?:p|h\d|ul|ol|li|blockquote|pre|hr)\b[^>]*>)\n/g;

export const toHtml = ( markdown: string ): string =>
	marked
		.parse( markdown, { async: false } )
		.replace( BREAK_AFTER_BLOCK, '$1' );

export function toMarkdown( html: string ): string {
	const markdown = turndown.turndown( hideSpaces( markNeighbours( html ) ) );

	return spellNeighbours( showSpaces( markdown ) );
}
