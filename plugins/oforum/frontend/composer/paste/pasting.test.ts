// @vitest-environment jsdom
import { describe, expect, test } from 'vitest';
import { toggleSpoiler } from '../format/spoiler';
import { pastedAsMarkdown } from './as-markdown';
import { openEditor } from './test-editor';

/** The post that a paste into an empty editor makes, without the paragraph inside each cell and item. */
function pasted( flavours: Record< string, string > ) {
	const { paste, html, told } = openEditor();
	paste( flavours );

	return {
		html: html().replace( /<(li|t[hd])([^>]*)><p>(.*?)<\/p>/g, '<$1$2>$3' ),
		told: told(),
	};
}

const fromHtml = ( html: string ) =>
	pasted( { 'text/html': html, 'text/plain': 'unused' } );

const row = ( ...cells: string[] ) =>
	`<tr>${ cells.map( ( cell ) => `<td>${ cell }</td>` ).join( '' ) }</tr>`;
const table = ( ...rows: string[] ) =>
	`<table><tbody>${ rows.join( '' ) }</tbody></table>`;

const wordItem = (
	list: string,
	level: number,
	marker: string,
	words: string
) =>
	`<p class=MsoListParagraph style='text-indent:-.25in;mso-list:${ list } level${ level } lfo1'><![if !supportLists]><span style='font-family:Symbol'><span\r\nstyle='mso-list:Ignore'>${ marker }<span style='font:7.0pt "Times New Roman"'>&nbsp;&nbsp;\r\n</span></span></span><![endif]>${ words }<o:p></o:p></p>\r\n\r\n`;

describe( 'formatted text', () => {
	test.each( [
		[
			'Excel’s cells',
			`<html><head><style>td{color:black}</style></head><body><table border=0 width=128>\r\n<!--StartFragment-->\r\n <col width=64 span=2>\r\n <tr height=20>\r\n  <td height=20>Item</td>\r\n  <td></td>\r\n </tr>\r\n <tr>\r\n  <td>Bolt</td>\r\n  <td align=right>12</td>\r\n </tr>\r\n<!--EndFragment-->\r\n</table></body></html>`,
			table(
				row( 'Item', '' ),
				'<tr><td>Bolt</td><td align="right">12</td></tr>'
			),
		],
		[
			'merged cells of Google Sheets',
			'<google-sheets-html-origin><style>td{}</style><table><colgroup><col width="100"><col></colgroup><tbody><tr><td colspan="2" style="font-weight:bold">All</td></tr><tr><td>a</td><td>b</td></tr></tbody></table>',
			table(
				'<tr><td colspan="2"><strong>All</strong></td></tr>',
				row( 'a', 'b' )
			),
		],
		[ 'one cell', '<table><tr><td>Only</td></tr></table>', '<p>Only</p>' ],
		[
			'a table with headings and a caption',
			'<table><caption>Prices</caption><thead><tr><th>A</th><th>B</th></tr></thead><tbody><tr><td><code>x</code></td><td>y</td></tr></tbody></table>',
			`<p>Prices</p>${ table( '<tr><th>A</th><th>B</th></tr>', row( '<code>x</code>', 'y' ) ) }`,
		],
		[
			'powers, also as Google Docs writes them',
			'<b style="font-weight:normal" id="docs-internal-guid-1"><p>10<sup>3</sup> H<span style="vertical-align:sub">2</span>O x<span style="vertical-align:super">2</span></p></b>',
			'<p>10<sup>3</sup> H<sub>2</sub>O x<sup>2</sup></p>',
		],
		[
			'GitHub’s task list',
			'<ul class="contains-task-list"><li class="task-list-item"><input type="checkbox" disabled checked=""> Done</li><li><input type="checkbox" disabled> <b>Open</b></li></ul>',
			'<ul class="of-tasks"><li>☑\uFE0E Done</li><li>☐ <strong>Open</strong></li></ul>',
		],
		[
			'Google Docs’ checklist',
			'<ul><li role="checkbox" aria-checked="true"><img src="data:image/png;base64,AA" alt="checked" aria-roledescription="checkbox"><p><span>Done</span></p></li></ul>',
			'<ul class="of-tasks"><li>☑\uFE0E Done</li></ul>',
		],
		[
			'a list of which one item is a task',
			'<ol><li><input type="checkbox" checked> a</li><li>b</li></ol>',
			'<ol><li>☑\uFE0E a</li><li>b</li></ol>',
		],
		[
			'Word’s lists',
			wordItem( 'l0', 1, '·', 'One' ) +
				wordItem( 'l0', 2, 'o', 'Inner' ) +
				wordItem( 'l0', 1, '·', 'Two' ) +
				wordItem( 'l1', 1, '3.', 'Third' ) +
				'<p class=MsoNormal>End</p>',
			'<ul><li>One<ul><li>Inner</li></ul></li><li>Two</li></ul><ol start="3"><li>Third</li></ol><p>End</p>',
		],
		[
			'a list without Word’s styles',
			'<p><span>·<span>&nbsp;&nbsp; </span></span><b>One</b></p><p>•\tTwo</p>',
			'<ul><li><strong>One</strong></li><li>Two</li></ul>',
		],
		[
			'GitHub’s code, headings and linked code',
			'<h1>Title</h1><div class="highlight highlight-source-js"><pre><span>let</span> a;\n  b</pre></div><p><a href="https://a.test/"><code>c</code></a> <kbd>Esc</kbd></p>',
			'<h2>Title</h2><pre><code class="language-js">let a;\n  b</code></pre><p><a href="https://a.test/"><code>c</code></a> <code>Esc</code></p>',
		],
		[
			'Word’s lettered list, and bullets after it',
			wordItem( 'l0', 1, '3.', 'Top' ) +
				wordItem( 'l0', 2, 'b)', 'Letter' ) +
				wordItem( 'l0', 2, 'o', 'Bullet' ),
			'<ol start="3"><li>Top<ol start="2" type="a"><li>Letter</li></ol><ul><li>Bullet</li></ul></li></ol>',
		],
		[
			'a code editor’s lines',
			'<div style="font-family: Menlo, monospace; white-space: pre"><div><span>if</span> a:</div><br><div>&nbsp; b</div></div>',
			'<pre><code>if a:\n\n  b</code></pre>',
		],
		[
			'a chat’s code',
			'<pre><div><div>python<button>Copy code</button></div><div><code class="language-python">a = 1\nb = 2</code></div></div></pre>',
			'<pre><code class="language-python">a = 1\nb = 2</code></pre>',
		],
		[
			'a forum’s card and title, a footnote and a formula',
			'<p>See<a data-of-preview="card" href="https://a.test/t"><b>Secret</b></a>or <a data-of-preview="title" href="https://a.test/t">Secret</a><a href="#_ftn1">[1]</a> <math><msup><mi>x</mi><mn>2</mn></msup></math></p>',
			'<p>See<br><a href="https://a.test/t">https://a.test/t</a><br>or <a href="https://a.test/t">https://a.test/t</a>[1] x<sup>2</sup></p>',
		],
		[
			'a folded section',
			'<p>a</p><details><summary><b>Log</b></summary>text</details>',
			'<p>a</p><details><summary>Log</summary><p>text</p></details>',
		],
	] )( '%s', ( _, html, expected ) => {
		expect( fromHtml( html ) ).toEqual( {
			html: expected,
			told: undefined,
		} );
	} );

	test( 'what cannot be shown becomes a link, and the writer is told of it and of what is lost', () => {
		expect(
			fromHtml(
				'<p><img src="https://a.test/cat.png" alt="A cat"> <iframe src="//b.test/v"></iframe> <img src="file:///C:/clip.png" alt="Chart"> <img src="https://a.test/e.png" alt="🎉"><img src="https://a.test/pixel" width="1"></p>'
			)
		).toEqual( {
			html: '<p><a href="https://a.test/cat.png">A cat</a> <a href="https://b.test/v">https://b.test/v</a> Chart 🎉</p>',
			told: '2 images or videos from other sites became links. 1 image could not be pasted with the text. Add it on its own.',
		} );
	} );
} );

test( 'a list that is pasted into a sentence stays a list', () => {
	const { editor, paste, html } = openEditor( '<p>ab</p>' );
	editor.commands.setTextSelection( 2 );
	paste( { 'text/html': '<ol start="4"><li>x</li><li>y</li></ol>' } );

	expect( html() ).toBe(
		'<p>a</p><ol start="4"><li><p>x</p></li><li><p>y</p></li></ol><p>b</p>'
	);
} );

describe( 'plain text', () => {
	test( 'paths in Markdown keep their signs, and addresses in plain text are links', () => {
		const paths = String.raw`C:\Users\_me\.ssh \\server\share __init__.py`;

		expect(
			pasted( {
				'text/plain': `Open **this**: ${ paths } or \`C:\\.x\``,
			} ).html
		).toBe(
			`<p>Open <strong>this</strong>: ${ paths } or <code>C:\\.x</code></p>`
		);
		expect(
			pasted( {
				'text/plain': 'a.py at www.example.com, https://b.test/x',
			} ).html
		).toBe(
			'<p>a.py at <a href="https://www.example.com">www.example.com</a>, <a href="https://b.test/x">https://b.test/x</a></p>'
		);
	} );

	const DOCUMENT =
		'# Setup\n\nRead the [docs](https://a.test/), then **this**:\n\n- [x] one\n- [ ] two\n\n| A | B |\n|---|--:|\n| 1 | 2 |\n\n```sh\n# comment\n  npm i\n```\n\n![Map](https://a.test/m.png)';

	test( 'a Markdown document converts, and one undo gives the text', () => {
		const { editor, paste, html, told } = openEditor(
			'<p>Before</p><p></p>'
		);
		editor.commands.setTextSelection( editor.state.doc.content.size );
		paste( { 'text/plain': DOCUMENT.replaceAll( '\n', '\r\n' ) } );

		expect( html() ).toBe(
			'<p>Before</p><h2>Setup</h2><p>Read the <a href="https://a.test/">docs</a>, then <strong>this</strong>:</p>' +
				'<ul class="of-tasks"><li><p>☑\uFE0E one</p></li><li><p>☐ two</p></li></ul>' +
				table(
					'<tr><th><p>A</p></th><th align="right"><p>B</p></th></tr><tr><td><p>1</p></td><td align="right"><p>2</p></td></tr>'
				) +
				'<pre><code class="language-sh"># comment\n  npm i</code></pre>' +
				'<p><a href="https://a.test/m.png">Map</a></p>'
		);
		expect( told() ).toBe(
			'Pasted as Markdown. 1 image or video from another site became a link.'
		);

		editor.commands.undo();
		expect( editor.getText() ).toBe( `Before\n\n${ DOCUMENT }` );
		editor.commands.undo();
		expect( html() ).toBe( '<p>Before</p>' );
	} );

	test( 'an editor’s colours do not hide Markdown, and a code block takes it as it is', () => {
		const text = 'A [link](https://a.test/)';
		const linked = '<p>A <a href="https://a.test/">link</a></p>';
		expect(
			pasted( {
				'text/plain': text,
				'text/html': `<div style="white-space:pre"><span>${ text }</span></div>`,
			} ).html
		).toBe( linked );
		expect(
			pasted( {
				'text/plain': text,
				'vscode-editor-data': '{"mode":"markdown"}',
			} ).html
		).toBe( linked );
		expect(
			pasted( {
				'text/plain': text,
				'vscode-editor-data': '{"mode":"php"}',
			} ).html
		).toBe( `<pre><code class="language-php">${ text }</code></pre>` );

		const { editor, paste, html } = openEditor(
			'<pre><code>x</code></pre>'
		);
		editor.commands.setTextSelection( 2 );
		paste( { 'text/plain': text } );
		expect( html() ).toBe( `<pre><code>x${ text }</code></pre>` );
	} );

	test( 'cells between tabs are a table, and lines with bullets a list', () => {
		expect(
			pasted( {
				'text/plain': 'Item\tNote\r\nBolt\t"M4\n""long"""\r\n<b>\t\r\n',
			} )
		).toEqual( {
			html: table(
				row( 'Item', 'Note' ),
				row( 'Bolt', 'M4<br>"long"' ),
				row( '&lt;b&gt;', '' )
			),
			told: 'Pasted as a table.',
		} );
		expect(
			pasted( { 'text/plain': 'Bring:\n•\tFood\n•\tWater' } ).html
		).toBe( '<p>Bring:</p><ul><li>Food</li><li>Water</li></ul>' );
	} );
} );

test( 'a spoiler is put around the caret’s block and taken away again, with no word lost', () => {
	for ( const post of [ '<p>a</p>', '<ul><li><p>a</p></li></ul>' ] ) {
		const { editor, html } = openEditor( post );
		editor
			.chain()
			.setTextSelection( post.length > 10 ? 3 : 1 )
			.command( toggleSpoiler )
			.run();
		expect( html() ).toBe(
			`<details><summary>Spoiler</summary>${ post }</details>`
		);
		editor.commands.command( toggleSpoiler );
		expect( html() ).toBe( post );
	}
} );

test( 'in Markdown mode cells and formats get their Markdown, but not in code, and text stays as it is', () => {
	const markdownOf = (
		flavours: Record< string, string >,
		beforeCaret = ''
	) =>
		pastedAsMarkdown(
			{
				getData: ( type: string ) => flavours[ type ] ?? '',
			} as DataTransfer,
			beforeCaret
		)?.markdown;
	const power = { 'text/html': '<p><b>10</b><sup>3</sup></p>' };

	expect( markdownOf( { 'text/plain': 'a\tb\n1\t2' }, 'See:' ) ).toBe(
		'\n\n|  |  |\n| --- | --- |\n| a | b |\n| 1 | 2 |'
	);
	expect( markdownOf( power ) ).toBe( '**10**<sup>3</sup>' );
	expect( markdownOf( power, '```\n' ) ).toBeUndefined();
	expect(
		markdownOf( { 'text/plain': '# A\n\nSome **words** here.' } )
	).toBeUndefined();
} );
