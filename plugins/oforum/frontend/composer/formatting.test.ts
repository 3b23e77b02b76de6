/** Switching from the rich editor to Markdown and back keeps a post's formatting. markdown.test.ts does so for its characters. */
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { tidy } from './extensions';
import { DONE, OPEN } from './format/tasks';
import { toHtml } from './markdown';
import { toMarkdown } from './to-markdown';
import { hasExactSpaces } from './spaces';

const ORIGIN = 'https://forum.test';
const UPLOAD = `${ ORIGIN }/?of_image=${ 'a1'.repeat( 16 ) }`;

vi.stubGlobal( 'window', { location: { origin: ORIGIN } } );

const NAMED = { 34: '&quot;', 38: '&amp;', 60: '&lt;', 62: '&gt;' };

/** Spells alike what the editor reads alike. */
const normalised = ( html: string ) =>
	html
		.replace( /<(\/?)del>/g, '<$1s>' )
		.replace( /\n<\/code><\/pre>/g, '</code></pre>' )
		.replace(
			/&#(\d+);/g,
			( _, code ) => NAMED[ code ] ?? String.fromCodePoint( code )
		)
		// Marked has a section for the headings, and no paragraph in a cell.
		.replace( /<\/?t(?:head|body)>/g, '' )
		.replace( /<(t[hd])><p>([^]*?)<\/p>/g, '<$1>$2' )
		// A list item's one paragraph.
		.replace( /<li><p>([^]*?)<\/p>/g, '<li>$1' );

function expectToComeBack( html: string ) {
	expect( normalised( toHtml( toMarkdown( html ) ) ) ).toBe(
		normalised( html )
	);
}

const wrapped = ( tag: string, inner: fc.Arbitrary< string > ) =>
	inner.map( ( html ) => `<${ tag }>${ html }</${ tag }>` );

const several = ( part: fc.Arbitrary< string >, between = '' ) =>
	fc
		.array( part, { minLength: 1, maxLength: 3 } )
		.map( ( parts ) => parts.join( between ) );

const word = fc.constantFrom(
	'a',
	'word',
	'two words',
	'snake_case',
	'2*3',
	'café',
	'東京',
	'🎉',
	'(aside)',
	'end.',
	'wow!',
	'a &amp; b',
	'&lt;b&gt;',
	'[1]',
	'a|b',
	'a\\|b',
	'`',
	'C:\\'
);

const address = fc.constantFrom(
	'https://a.test/',
	'https://a.test/x_(y)',
	'https://a.test/?a=1&amp;b=2',
	'/forum/#reply-1',
	'mailto:a@b.test'
);

const formatted = fc.oneof(
	wrapped( 'strong', wrapped( 's', word ) ),
	wrapped( 'strong', wrapped( 'code', word ) ),
	...[ 'strong', 'em', 's', 'code', 'u', 'sup', 'sub' ].map( ( tag ) =>
		wrapped( tag, word )
	),
	fc
		.tuple( address, word )
		.map( ( [ href, label ] ) => `<a href="${ href }">${ label }</a>` ),
	word.map( ( alt ) => `<img src="${ UPLOAD }" alt="${ alt }">` )
);

const line = several( fc.oneof( word, formatted ), ' ' );
const paragraph = wrapped( 'p', several( line, '<br>' ) );
const items = several( wrapped( 'li', paragraph ) );

const block = fc.oneof(
	paragraph,
	...[ 'h2', 'h3', 'h4' ].map( ( tag ) => wrapped( tag, line ) ),
	wrapped( 'blockquote', several( paragraph ) ),
	wrapped( 'ul', items ),
	wrapped( 'ol', items ),
	items.map( ( html ) => `<ol start="9">${ html }</ol>` ),
	wrapped(
		'ul',
		wrapped(
			'li',
			wrapped( 'ol', items ).map( ( list ) => `<p>outer</p>${ list }` )
		)
	),
	word.map(
		( code ) => `<pre><code class="language-c++">${ code }</code></pre>`
	),
	several(
		fc
			.tuple( fc.constantFrom( DONE, OPEN ), line )
			.map( ( [ tick, html ] ) => `<li><p>${ tick }${ html }</p></li>` )
	).map( ( html ) => `<ul class="of-tasks">${ html }</ul>` ),
	fc
		.tuple( word, paragraph )
		.map(
			( [ title, html ] ) =>
				`<details><summary>${ title }</summary>${ html }</details>`
		),
	fc
		.tuple( fc.constantFrom( 'th', 'td' ), paragraph, paragraph, paragraph )
		.map(
			( [ top, a, b, c ] ) =>
				`<table><tbody><tr><${ top }>${ a }</${ top }><${ top }>${ b }</${ top }></tr><tr><td>${ c }</td><td><p></p></td></tr></tbody></table>`
		),
	fc.constant( '<hr>' )
);

test( 'marks, links and images come back from Markdown', () => {
	fc.assert( fc.property( paragraph, expectToComeBack ), {
		seed: 7,
		numRuns: 500,
	} );
} );

test( 'headings, quotations, lists, tasks, spoilers, tables, code and rules come back from Markdown', () => {
	fc.assert(
		fc.property( several( block, '<p>between</p>' ), expectToComeBack ),
		{ seed: 7, numRuns: 200 }
	);
} );

test( 'a mark or link that touches its neighbours comes back from Markdown', () => {
	const touching = fc
		.tuple( word, formatted, word, formatted )
		.map( ( parts ) => parts.join( '' ) );

	fc.assert( fc.property( wrapped( 'p', touching ), expectToComeBack ), {
		seed: 7,
		numRuns: 500,
	} );
} );

test( 'a mark inside a word stays readable as Markdown', () => {
	expect(
		toMarkdown(
			'<p>un<strong>believ</strong>able, <em>really!</em> Yes</p>'
		)
	).toBe( 'un**believ**able, *really!* Yes' );
} );

test( 'a mark inside code leaves the code as it was', () => {
	expect(
		toMarkdown( '<pre><code>call<strong>(a)</strong>b</code></pre>' )
	).toBe( '```\ncall(a)b\n```' );
} );

const ALLOWED_MARKUP = new RegExp(
	[
		'</?(?:p|br|hr|h[1-6]|ul|ol|li|blockquote|pre|code|strong|em|del|u|sup|sub|details|summary|table|thead|tbody|t[rhd])>|</a>',
		'<ul class="of-tasks">',
		'<ol start="\\d+">',
		'<code class="language-[^"<>]*">',
		'<a href="(?:https?:|mailto:|tel:|[/#]|[\\w-]+\\.\\w)[^"<>]*">',
		`<img src="${ ORIGIN }/[^"<>]*of_image=[0-9a-f]{32}" alt="[^"<>]*">`,
	].join( '|' ),
	'g'
);

test( 'whatever is typed as Markdown, the preview holds only what a post may hold', () => {
	const target = fc.constantFrom(
		'javascript:alert(1)',
		'a.bscript:x',
		'data:text/html,x',
		'https://other.test/a.png',
		'https://a.test/"onclick="x',
		UPLOAD
	);
	const unit = fc.oneof(
		fc.constantFrom(
			...'<>"*`[]()!\\ \n',
			'\n\n',
			'```',
			'- [x] ',
			'1. ',
			'# ',
			'|a|\n|-|\n'
		),
		fc.constantFrom(
			'<script>',
			'<img src=x onerror=alert(1)>',
			'<div>',
			'<details>',
			'<summary>',
			'</summary>',
			'<sup>',
			'</sup>',
			'<sup onclick=x>',
			'<!--',
			'<pre>',
			'&lt;'
		),
		target.chain( ( url ) =>
			fc.constantFrom(
				`[a](${ url })`,
				`![a"<](${ url })`,
				`<${ url }>`,
				url
			)
		)
	);

	fc.assert(
		fc.property( fc.string( { unit, maxLength: 10 } ), ( markdown ) => {
			const html = toHtml( markdown );

			expect( html.replace( ALLOWED_MARKUP, '' ) ).not.toContain( '<' );
			expect( html ).not.toMatch( /href="[\w.+-]*script:/ );
		} ),
		{ seed: 7, numRuns: 2000 }
	);
} );

test( 'an image from another site becomes a link to it', () => {
	expect( toHtml( '![A cat](https://other.test/cat.png)' ) ).toBe(
		'<p><a href="https://other.test/cat.png">A cat</a></p>'
	);
} );

test( 'what Markdown would drop is kept as text', () => {
	expect( toHtml( '|a|b|\n|-|-|\n|1|2|3|' ) ).toContain( '|1|2|3|' );
	expect( toHtml( 'a[^1]\n\n[^1]: Source' ) ).toBe(
		'<p>a[^1]</p><p>[^1]: Source</p>'
	);
	expect( toHtml( '[Guide](docs/a.md) [b](README.md)' ) ).toBe(
		'<p>Guide (docs/a.md) b (README.md)</p>'
	);
} );

test( 'spaces count in the editor’s HTML, and not in HTML that is indented for looks', () => {
	expect( hasExactSpaces( '<p>  a</p><pre><code>b\nc</code></pre>' ) ).toBe(
		true
	);
	expect( toMarkdown( '<p>a  b</p>' ) ).toBe( 'a  b' );
	expect( toMarkdown( '<p>\n  a  b\n</p>' ) ).toBe( 'a b' );
} );

test( 'only the empty paragraphs at the end of a post are dropped', () => {
	expect( tidy( '<p>a</p><p></p><hr><p></p><p></p>' ) ).toBe(
		'<p>a</p><p></p><hr>'
	);
} );
