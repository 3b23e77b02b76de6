import Turndown from 'turndown';
import { DONE, OPEN } from './format/tasks';
import { addTableRules } from './markdown-tables';
import { markNeighbours, spellNeighbours } from './neighbours';
import { hideSpaces, showSpaces } from './spaces';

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
turndown.addRule( 'tagged', {
	filter: [ 'sup', 'sub', 'u' ],
	replacement: ( text, { localName } ) =>
		`<${ localName }>${ text }</${ localName }>`,
} );
turndown.addRule( 'spoiler', {
	filter: 'details',
	replacement: ( text ) =>
		`\n\n<details>\n${ text.trim() }\n\n</details>\n\n`,
} );
turndown.addRule( 'spoilerTitle', {
	filter: ( node ) =>
		node.nodeName === 'SUMMARY' && node.parentNode?.nodeName === 'DETAILS',
	replacement: ( text ) => `<summary>${ text }</summary>\n\n`,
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

addTableRules( turndown );

/** What Turndown leaves unescaped though Marked reads it, each with its escaped form. */
const ESCAPES: [ RegExp, string ][] = [
	[ /&(?=#?\w+;)|<|(?<!^\\)~/g, '\\$&' ],
	// The start of a heading or list item. NChar is a space that hideSpaces() has hidden.
	[ /^(#+|\+)(?=\p{NChar}|$)/u, '\\$&' ],
	[ /^(\d+)([.)])(?=[ \p{NChar}]|$)/u, '$1\\$2' ],
	// A line that would make a table of the one above it.
	[ /^[|:](?=[\s\p{NChar}|:-]*$)/u, '\\$&' ],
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

/** Noncharacters, like those of spaces.ts, keep the brackets of a task from being escaped. */
const hideTicks = ( html: string ): string =>
	html.replace(
		new RegExp(
			`(?<=<li>(?:<p>)?)(?:${ DONE }|${ OPEN })(?=[^<\\s]|<[^/])`,
			'g'
		),
		( tick ) => ( tick === DONE ? '\uFDD4' : '\uFDD5' )
	);

const showTicks = ( markdown: string ): string =>
	markdown.replaceAll( '\uFDD4', '[x] ' ).replaceAll( '\uFDD5', '[ ] ' );

export function toMarkdown( html: string ): string {
	const markdown = turndown.turndown(
		hideSpaces( markNeighbours( hideTicks( html ) ) )
	);

	return showTicks( spellNeighbours( showSpaces( markdown ) ) );
}
