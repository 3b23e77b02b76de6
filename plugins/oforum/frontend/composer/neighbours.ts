/** A character that touches a mark or a link can change how Markdown reads it. Written as an entity, it cannot. */

/** A noncharacter, like those of spaces.ts. It stands before each such character during the conversion. */
const MARKER = '\uFDD3';

const NEIGHBOURS = [
	// `**Note:**this` is not bold: a mark that ends in punctuation must not touch a letter.
	/(?<=[\p{P}\p{S}]<\/(?:strong|em|s)>)[\p{L}\p{N}]/u,
	// Nor must one that starts with punctuation.
	/[\p{L}\p{M}\p{N}](?=<(?:strong|em|s)>[\p{P}\p{S}])/u,
	// It would make an image of the link.
	/!(?=<a )/,
];

/** In code, an entity would be shown as it is written. */
const CODE = /<pre>.*?<\/pre>|<code\b.*?<\/code>/;

const ANY_NEIGHBOUR = NEIGHBOURS.map( ( { source } ) => source ).join( '|' );
const CODE_OR_NEIGHBOUR = new RegExp(
	`(${ CODE.source })|${ ANY_NEIGHBOUR }`,
	'gsu'
);

export const markNeighbours = ( html: string ): string =>
	html.replace(
		CODE_OR_NEIGHBOUR,
		( found, code?: string ) => code ?? MARKER + found
	);

export const spellNeighbours = ( markdown: string ): string =>
	markdown.replace(
		new RegExp( `${ MARKER }(.)`, 'gu' ),
		( _, character: string ) => `&#${ character.codePointAt( 0 ) };`
	);
