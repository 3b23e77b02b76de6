/** Documents as other programs put them on the clipboard, for the tests that nothing is lost. */
import fc from 'fast-check';

type Html = fc.Arbitrary< string >;

const several = ( part: Html ): Html =>
	fc
		.array( part, { minLength: 1, maxLength: 3 } )
		.map( ( parts ) => parts.join( '' ) );

const inside = ( tags: string[], content: Html ): Html =>
	fc
		.tuple( fc.constantFrom( ...tags ), content )
		.map(
			( [ tag, html ] ) =>
				`<${ tag }>${ html }</${ tag.split( ' ' )[ 0 ] }>`
		);

const word = fc.constantFrom(
	'word',
	'two words ',
	'a_b',
	'2*3',
	'café',
	'東京',
	'مرحبا',
	'🎉',
	'a|b',
	'\\|',
	'`',
	'#1',
	'- x',
	'[1]',
	'&lt;td&gt;',
	'&amp;amp;',
	'C:\\',
	'https://a.test/x_(y) '
);

const INLINE = [
	'b',
	'i',
	'u',
	'del',
	'code',
	'kbd',
	'sup',
	'sub',
	'mark',
	'abbr',
	'font',
	'span style="color:red"',
	'a href="https://a.test/"',
];

const line = several(
	fc.oneof(
		word,
		word,
		inside( INLINE, word ),
		inside( INLINE, inside( INLINE, word ) ),
		word.map( ( text ) => `${ text }<br>` )
	)
);

const task = fc
	.tuple( fc.constantFrom( ' checked', '' ), line )
	.map(
		( [ state, html ] ) =>
			`<li><input type="checkbox"${ state }> ${ html }</li>`
	);

const { block } = fc.letrec< { block: string } >( ( named ) => {
	const content = fc.oneof( line, several( named( 'block' ) ) );
	const rows = several(
		inside(
			[ 'tr' ],
			several(
				inside(
					[ 'td', 'td', 'th', 'td colspan="2"', 'td rowspan="2"' ],
					content
				)
			)
		)
	);

	return {
		block: fc.oneof(
			{ maxDepth: 2 },
			inside( [ 'p', 'div', 'h1', 'h3', 'h6', 'pre', 'address' ], line ),
			inside( [ 'blockquote', 'section', 'figure' ], content ),
			inside( [ 'ul', 'ol' ], several( inside( [ 'li' ], content ) ) ),
			inside( [ 'ul' ], several( task ) ),
			inside( [ 'dl' ], several( inside( [ 'dt', 'dd' ], line ) ) ),
			inside( [ 'table' ], rows ),
			fc
				.tuple( line, content )
				.map(
					( [ title, html ] ) =>
						`<details><summary>${ title }</summary>${ html }</details>`
				)
		),
	};
} );

export const pastedHtml = several( block );

/** The characters that a reader sees, in order and without spaces. A checkbox counts as its tick. */
export const visibleIn = ( html: string ): string =>
	html
		.replace( /<input[^>]*>/g, ( box ) =>
			box.includes( 'checked' ) ? '☑' : '☐'
		)
		.replace( /<[^>]*>|\s|\uFE0E/g, '' )
		.replace(
			/&(#\d+|lt|gt|amp|quot|nbsp);/g,
			( _, name: string ) =>
				( { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: '' } )[
					name
				] ?? String.fromCodePoint( Number( name.slice( 1 ) ) ).trim()
		);
