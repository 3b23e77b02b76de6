import { Marked } from 'marked';
import Turndown from 'turndown';
import { isUpload } from './image-node';

export const escapeHtml = ( text: string ): string =>
	text.replace( /[&<>"]/g, ( char ) => `&#${ char.charCodeAt( 0 ) };` );

const link = ( href: string, label: string ): string =>
	/^\s*(https?:|mailto:|tel:|[/#]|[\w-]+\.\w)/i.test( href ) &&
	! /^\s*[\w.+-]*script:/i.test( href )
		? `<a href="${ escapeHtml( href ) }">${ label }</a>`
		: label;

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
		image: ( { href, text } ) =>
			isUpload( href )
				? `<img src="${ escapeHtml( href ) }" alt="${ escapeHtml( text ) }">`
				: link( href, escapeHtml( text || href ) ),
		checkbox: ( { checked } ) => ( checked ? '☑ ' : '☐ ' ),
	},
} );

const turndown = new Turndown( {
	headingStyle: 'atx',
	codeBlockStyle: 'fenced',
	bulletListMarker: '-',
	emDelimiter: '*',
	br: '',
	preformattedCode: true,
} );
turndown.addRule( 'struck', {
	filter: [ 's', 'del' ],
	replacement: ( text ) => `~~${ text }~~`,
} );
const escapeMarkdown = turndown.escape.bind( turndown );
turndown.escape = ( text ) =>
	escapeMarkdown( text ).replace( /&(?=#?\w+;)|<|(?<!\\)~/g, '\\$&' );

export const toHtml = ( markdown: string ): string =>
	marked.parse( markdown, { async: false } ).trim();

export const toMarkdown = ( html: string ): string => turndown.turndown( html );
