/** Whether plain text was written as Markdown. In doubt it was not: a shell comment looks like a heading, and YAML like a list. */
import { isMachineLine } from './machine-text';

const FENCED =
	/^[ \t>]*(?<fence>`{3,}|~{3,})[ \t]*[\w+#.-]*(?: [^`\n]*)?\n[^]*?^[ \t>]*\k<fence>[`~]*[ \t]*$/gm;

/** The settings at the top of a document for a site generator. */
const FRONT_MATTER = /^---\n[^]*?\n---\n/;

/** What only Markdown has. */
const SURE_SIGNS = {
	link: /(?<![\w\])])\[[^\]\n]+\]\((?:https?:\/\/|mailto:)[^\s)]+/,
	table: /\|.*\n *\|? *:?-+:? *(?:\| *:?-+:? *)+\|? *$/m,
	task: /^ *[-*+] \[[ xX]\] \S/m,
	bold: /(?<![^\s(["'\P{ASCII}])\*\*[\p{L}\p{N}](?:[^*\n]*[^*\s])?\*\*(?![^\s.,:;!?)\]"'\P{ASCII}])/u,
};

/** What other kinds of text have too. */
const LOOSE_SIGNS = {
	heading: /^#{1,6} \S|^\S.*\n={3,} *$/m,
	subheading: /\n\n#{2,6} \S.*\n\n/,
	list: /^ {0,3}(?:([-*+]) +\S.*\n(?:\n| +\S.*\n)* {0,3}\1 +\S|1[.)][ \t]+\S.*\n(?:\n| +\S.*\n)* {0,3}[12][.)][ \t]+\S)/m,
	quotation: /^> \S/m,
	code: /(?<![\w=])`[^`\n]+`/,
};

/** A block of comments, or the two sides of a diff. */
const NOT_MARKDOWN = /^# .*\n#(?: .*)?$|^-.*\n\+|^ \* .*\n \*(?: |$)/m;

/** A document may show some code without a fence: at most one line in this many. */
const LINES_FOR_EACH_OF_CODE = 8;

const countSigns = ( signs: Record< string, RegExp >, text: string ): number =>
	Object.values( signs ).filter( ( sign ) => sign.test( text ) ).length;

/** It starts like a sentence and ends like one, or has several plain words, or is of a script without spaces. */
const isSentence = ( line: string ): boolean =>
	/^(?:\p{Lu}[\p{Ll}'’]*,? .*[.!?:]$|\p{Lu}[\p{Ll}'’]*,?(?: \p{L}+,?){3}|\p{Lu}\p{Ll}+[.!?:]$|\p{Lo}{2})/u.test(
		line.trimEnd()
	);

/** The first line of each paragraph. Those after it may be wrapped anywhere. */
const paragraphStarts = ( lines: string[] ): string[] =>
	lines.filter( ( line, index ) => {
		const isPlain = ( text = '' ) => /^(?![-*+>#=]|\d+[.)])\S/.test( text );

		return (
			isPlain( line ) &&
			! isPlain( lines[ index - 1 ] ) &&
			! /^(?:===|---)/.test( lines[ index + 1 ] ?? '' )
		);
	} );

export function isMarkdown( text: string ): boolean {
	const outsideFences = text.replace( FENCED, '' );
	// The patterns take more than linear time on a very long line.
	const lines = outsideFences
		.replace( FRONT_MATTER, '' )
		.split( '\n' )
		.map( ( line ) => line.slice( 0, 1000 ) );
	const prose = lines.join( '\n' );
	const hasTable = SURE_SIGNS.table.test( prose );
	const written = lines.filter(
		( line ) => line.trim() && ! ( hasTable && line.includes( '|' ) )
	);

	const sure =
		countSigns( SURE_SIGNS, prose ) + Number( outsideFences !== text );
	const loose = countSigns( LOOSE_SIGNS, prose );

	if ( written.some( isMachineLine ) || NOT_MARKDOWN.test( prose ) ) {
		// Indenting is Markdown's other way to show code.
		const atMargin = written.filter(
			( line ) => ! /^(?: {4}|\t)/.test( line )
		);
		const isMostlyProse =
			atMargin.filter( isMachineLine ).length * LINES_FOR_EACH_OF_CODE <=
				atMargin.length && ! isMachineLine( written[ 0 ] ?? '' );
		const comments = written.filter( ( line ) =>
			/^\s*(?:#| \*)(?: |$)/.test( line )
		);
		const isCommentedCode =
			comments.length * 2 > written.length && NOT_MARKDOWN.test( prose );

		return sure * 2 + loose >= 3 && isMostlyProse && ! isCommentedCode;
	}
	if ( sure > 0 ) {
		return true;
	}
	const starts = paragraphStarts( lines );
	// With no sentence to go by, only a list at the margin is Markdown: an indented one is YAML.
	if ( ! starts.length ) {
		return (
			LOOSE_SIGNS.list.test( prose ) && ! /^\s/.test( written[ 0 ] ?? '' )
		);
	}

	return (
		loose > 1 ||
		( loose > 0 && starts.filter( isSentence ).length * 2 >= starts.length )
	);
}
