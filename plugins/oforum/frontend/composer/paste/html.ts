/** Undoes the habits of the programs that people copy formatted text from. */
import { rename, rework } from '../format/dom';
import { makeReadable } from '../format/readable';
import { fixCode } from './code';
import { linkMedia, type Unkept } from './media';
import { makeLists } from './word-lists';

/** What a reader of the source did not see: styles, icons, and a second copy of a formula for screen readers. */
const UNSEEN =
	'style, script, title, noscript, svg desc, .katex-mathml, math annotation, .of-code__bar, [hidden]';

/** Without any of these, HTML is only a text editor's colours around the plain text. */
const FORMATTING =
	/<(?:a|b|i|u|s|strong|em|code|su[bp]|h\d|[ou]l|table|blockquote|img)[\s>]|mso-list|data-pm-slice|class="highlight/i;

export const isFormatted = ( html: string ): boolean => FORMATTING.test( html );

function fixTables( root: DocumentFragment ): void {
	for ( const caption of root.querySelectorAll( 'table > caption' ) ) {
		caption.parentElement!.before( rename( caption, 'p' ) );
	}
	// One cell of a spreadsheet is its text, and a table around another is a mail's layout.
	for ( const table of root.querySelectorAll( 'table' ) ) {
		const cells = [ ...table.rows ].flatMap( ( row ) => [ ...row.cells ] );
		if ( cells.length < 2 || table.querySelector( 'table' ) ) {
			table.replaceWith(
				...cells.map( ( cell ) => rename( cell, 'div' ) )
			);
		}
	}
}

function fixLinks( root: DocumentFragment ): void {
	// What a forum page shows for an address may be a title that not every reader may see.
	for ( const link of root.querySelectorAll( 'a[data-of-preview]' ) ) {
		link.textContent = link.getAttribute( 'href' );
		if ( link.matches( '[data-of-preview=card]' ) ) {
			const isText = ( node: Node | null ) =>
				!! node?.textContent?.trim();
			link.before(
				...( isText( link.previousSibling )
					? [ link.ownerDocument.createElement( 'br' ) ]
					: [] )
			);
			link.after(
				...( isText( link.nextSibling )
					? [ link.ownerDocument.createElement( 'br' ) ]
					: [] )
			);
		}
	}
	// A place in the copied document is not in the post, and a mention is linked as it is shown.
	root.querySelectorAll( 'a[href^="#"], a.of-mention' ).forEach( ( link ) =>
		link.replaceWith( ...link.childNodes )
	);
}

function raiseFormulas( root: DocumentFragment ): void {
	root.querySelectorAll( 'msup > :last-child' ).forEach( ( power ) =>
		rename( power, 'sup' )
	);
	root.querySelectorAll( 'msub > :last-child' ).forEach( ( index ) =>
		rename( index, 'sub' )
	);
}

/** Google Docs puts an inner list beside the item that it belongs to. */
function nestLists( root: DocumentFragment ): void {
	for ( const list of root.querySelectorAll( 'li + ul, li + ol' ) ) {
		list.previousElementSibling?.append( list );
	}
}

export function cleanHtml( html: string ): Unkept & { html: string } {
	// What the editor has copied is in its form already, and says where it was cut.
	if ( html.includes( 'data-pm-slice=' ) && ! /<img/i.test( html ) ) {
		return { html, linked: 0, lost: 0 };
	}
	let unkept!: Unkept;
	const cleaned = rework( html, ( root ) => {
		root.querySelectorAll( UNSEEN ).forEach( ( element ) =>
			element.remove()
		);
		root.querySelectorAll< HTMLInputElement >(
			'input:not([type]), input[type=text]'
		).forEach( ( field ) => field.replaceWith( field.value ) );
		fixTables( root );
		fixCode( root );
		fixLinks( root );
		raiseFormulas( root );
		nestLists( root );
		makeLists( root );
		makeReadable( root );
		unkept = linkMedia( root );
	} );

	return { ...unkept, html: cleaned };
}
