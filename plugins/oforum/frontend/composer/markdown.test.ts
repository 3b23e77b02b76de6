import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toHtml } from './markdown';
import { toMarkdown } from './to-markdown';

const NAMED: Record< string, string > = {
	amp: '&',
	lt: '<',
	gt: '>',
	quot: '"',
};

const encode = ( text: string ) =>
	text
		.replaceAll( '&', '&amp;' )
		.replaceAll( '<', '&lt;' )
		.replaceAll( '>', '&gt;' );

const textOf = ( html: string ) =>
	html
		.replace( /<br>|<\/p>\s*<p>|<\/h2><h2>/g, '\n' )
		.replace( /<[^>]*>/g, '' )
		.replace( /&(?:#(\d+)|(\w+));/g, ( entity, code, name ) =>
			code ? String.fromCodePoint( code ) : ( NAMED[ name ] ?? entity )
		);

const unit = fc.constantFrom(
	...'*_~`<>&#-+=|[]()!:.\\ \ta1🎉',
	...[
		'**',
		'__',
		'~~~',
		'```',
		'---',
		'    ',
		' ```',
		'1. ',
		'1) ',
		'<b>',
		'&amp;',
		'&#42;',
		'https://a.test/',
		'www.a.test',
		'a@b.test',
	]
);
const lines = fc.array( fc.string( { unit, minLength: 1, maxLength: 8 } ), {
	minLength: 1,
	maxLength: 4,
} );

test.each( [
	[ 'lines', '<p>', '<br>', '</p>' ],
	[ 'paragraphs', '<p>', '</p><p>', '</p>' ],
	[ 'headings', '<h2>', '</h2><h2>', '</h2>' ],
	[ 'a quotation', '<blockquote><p>', '<br>', '</p></blockquote>' ],
] )(
	'any text in %s comes back from Markdown with every character',
	( _, open, between, close ) => {
		fc.assert(
			fc.property( lines, ( typed ) => {
				const html = open + typed.map( encode ).join( between ) + close;

				expect( textOf( toHtml( toMarkdown( html ) ) ) ).toBe(
					typed.join( '\n' )
				);
			} ),
			{ seed: 7, numRuns: 2000 }
		);
	}
);

test( 'any text in a code block comes back from Markdown with every character', () => {
	fc.assert(
		fc.property( lines, ( typed ) => {
			const code = [ 'first', ...typed, 'last' ].join( '\n' );

			expect(
				textOf(
					toHtml(
						toMarkdown(
							`<pre><code>${ encode( code ) }</code></pre>`
						)
					)
				)
			).toBe( code );
		} ),
		{ seed: 7, numRuns: 2000 }
	);
} );

test( 'ordinary text stays readable as Markdown', () => {
	expect(
		toMarkdown(
			'<p>See <strong>this</strong>: a-b (c), #1!</p>\n<ul>\n  <li>One</li>\n</ul>'
		)
	).toBe( 'See **this**: a-b (c), #1!\n\n-   One' );
} );
