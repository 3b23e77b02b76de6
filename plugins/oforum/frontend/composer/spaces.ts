/** Indentation and runs of spaces, which HTML and Markdown both tend to drop. */

/** The editor's HTML means each of its spaces. Other HTML has line breaks between its tags, and is indented for looks. */
export const hasExactSpaces = ( html: string ): boolean =>
	! /\n/.test( html.replace( /<pre>.*?<\/pre>/gs, '' ) );

/** Noncharacters, which Unicode keeps for a program's own use. */
const STAND_INS: Record< string, string > = { ' ': '\uFDD0', '\t': '\uFDD1' };
const AT_EDGE = '\uFDD2';

const CODE = /(<code\b[^>]*>.*?<\/code>)/s;
const LINE_EDGE =
	/(?<=<(?:p|br|li|h\d|summary)>)[ \t]|[ \t](?=<(?:\/p|br|\/li|\/h\d|\/summary)>)/g;

const hide = ( spaces: string ): string =>
	spaces.replace( /[ \t]/g, ( space ) => STAND_INS[ space ]! );

const hideInText = ( html: string ): string =>
	html
		.replace( LINE_EDGE, ( space ) => AT_EDGE + hide( space ) )
		.replace( /[ \t]{2,}|\t/g, hide );

/** Hides them from the converter to Markdown, which keeps them only in code. */
export const hideSpaces = ( html: string ): string =>
	hasExactSpaces( html )
		? html
				.split( CODE )
				.map( ( part, index ) =>
					index % 2 ? part : hideInText( part )
				)
				.join( '' )
		: html;

/** Markdown trims a line, or reads an indented one as code, unless its outermost space is an entity. */
export const showSpaces = ( markdown: string ): string =>
	Object.entries( STAND_INS ).reduce(
		( text, [ space, standIn ] ) =>
			text
				.replaceAll(
					AT_EDGE + standIn,
					`&#${ space.charCodeAt( 0 ) };`
				)
				.replaceAll( standIn, space ),
		markdown
	);
