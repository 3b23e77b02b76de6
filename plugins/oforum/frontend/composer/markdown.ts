import { Marked, Renderer, type MarkedExtension } from 'marked';
import { DONE, OPEN } from './format/tasks';
import { isUpload } from './image-node';
import { verbatimPaths } from './markdown-paths';
import { countCells } from './markdown-tables';
import { tagExtensions } from './markdown-tags';

export const escapeHtml = ( text: string ): string =>
	text.replace( /[&<>"]/g, ( char ) => `&#${ char.charCodeAt( 0 ) };` );

const leadsSomewhere = ( href: string ): boolean =>
	/^\s*(https?:|mailto:|tel:|[/#]|[\w-]+\.\w)/i.test( href ) &&
	! /^\s*[\w.+-]*script:/i.test( href ) &&
	// A file beside the document that was copied.
	! /^[\w.-]+\.(md|txt|html?|png|jpe?g|gif|svg|json)(#|$)/i.test( href );

/** An address that no link can have is written out, so that it is not lost. */
function link( href: string, label: string ): string {
	const address = escapeHtml( href );
	if ( leadsSomewhere( href ) ) {
		return `<a href="${ address }">${ label.replace( /<\/?a\b[^>]*>/g, '' ) || address }</a>`;
	}

	return ! href || label === address ? label : `${ label } (${ address })`;
}

/** Marked would drop the cells for which a row's headings have no column. */
function isWholeTable( source: string ): boolean {
	const [ block ] = /^.*\n[ \t|:-]+(?:\n.+)*/.exec( source ) ?? [];
	const [ headings = '', ...rows ] = block?.split( '\n' ) ?? [];

	return (
		!! block &&
		rows.every( ( row ) => countCells( row ) <= countCells( headings ) )
	);
}

/** Marked leaves the backslashes in an image's description: `my\_cat`. */
const withoutEscapes = ( text: string ): string =>
	text.replace( /\\([\p{P}\p{S}])/gu, '$1' );

/** Only what a post may hold comes out, so the preview is safe to show and true to the result. */
const rules: MarkedExtension = {
	breaks: true,
	extensions: tagExtensions,
	// `undefined` turns a rule off, and `false` leaves the text to Marked's own.
	tokenizer: {
		html: () => undefined,
		tag: () => undefined,
		table: ( source ) => ( isWholeTable( source ) ? false : undefined ),
		// A footnote would be taken for the definition of a link, and vanish.
		def: ( source ) => ( /^ *\[\^/.test( source ) ? undefined : false ),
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
		code( token ) {
			// The editor would show that line break as an empty line.
			return Renderer.prototype.code
				.call( this, token )
				.replace( '\n</code></pre>', '</code></pre>' );
		},
		checkbox: ( { checked } ) => ( checked ? DONE : OPEN ),
		list( token ) {
			const html = Renderer.prototype.list.call( this, token );

			return token.items.every( ( { task } ) => task )
				? html.replace( /^<ul>/, '<ul class="of-tasks">' )
				: html;
		},
		table( token ) {
			const html = Renderer.prototype.table.call( this, token );

			// An empty row of headings stands for none.
			return token.header.some( ( { text } ) => text )
				? html
				: html.replace( /<thead>.*?<\/thead>\n/s, '' );
		},
	},
};

const marked = new Marked( rules );
const markedForPasting = new Marked( rules, { extensions: [ verbatimPaths ] } );

/** With a line break between its blocks, the editor would not take the HTML's spaces as meant. */
const BREAK_AFTER_BLOCK =
	/(<\/?(?:p|h\d|ul|ol|li|blockquote|pre|hr|table|thead|tbody|t[rhd])\b[^>]*>)\n/g;

export const toHtml = ( markdown: string, isPasted = false ): string =>
	( isPasted ? markedForPasting : marked )
		.parse( markdown, { async: false } )
		.replace( BREAK_AFTER_BLOCK, '$1' );

/** How many of its images toHtml() makes links of. */
export function foreignImages( markdown: string ): number {
	let count = 0;
	marked.walkTokens( marked.lexer( markdown ), ( token ) => {
		count += Number( token.type === 'image' && ! isUpload( token.href ) );
	} );

	return count;
}
