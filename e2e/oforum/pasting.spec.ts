import type { Page } from '@playwright/test';
import fc from 'fast-check';
import { expect, test } from '#e2e';
import {
	pastedHtml,
	visibleIn,
} from '../../plugins/oforum/frontend/composer/paste/test-documents';
import { editorOf, openThread, paste, submit } from './composer';
import { chooseFromMenu, create } from './forum';

const CODE = [
	'def __init__(self, *args, **kwargs):',
	'    x = 2 * a * b  # _one_ **two** ~~three~~ `four`',
	'\treturn List<String> & <b>bold</b> &amp;',
	'',
	'- 1. > end',
].join( '\n' );

/** The editor's text, with a blank line between paragraphs. */
const written = ( page: Page ) =>
	editorOf( page ).evaluate( ( editor ) => {
		const copy = editor.cloneNode( true ) as HTMLElement;
		copy.querySelectorAll( 'br:not(.ProseMirror-trailingBreak)' ).forEach(
			( br ) => br.replaceWith( '\n' )
		);

		return [ ...copy.children ]
			.map( ( block ) => block.textContent )
			.join( '\n\n' );
	} );

async function clear( page: Page ) {
	await editorOf( page ).press( 'ControlOrMeta+a' );
	await editorOf( page ).press( 'Backspace' );
}

test( 'pasted code keeps every character through a reload, Markdown mode, posting and editing', async ( {
	site,
	visit,
} ) => {
	const thread = await openThread( site );
	const page = await visit( site, 'member' );
	await page.goto( thread.url );
	await page.getByRole( 'button', { name: 'Write a reply' } ).click();

	await paste( page, { 'text/plain': CODE.replaceAll( '\n', '\r\n' ) } );
	expect( await written( page ) ).toBe( CODE );

	await page.reload();
	await page.getByRole( 'button', { name: 'Write a reply' } ).click();
	await page.getByRole( 'button', { name: 'Markdown' } ).click();
	await page.getByRole( 'button', { name: 'Markdown' } ).click();
	expect( await written( page ) ).toBe( CODE );

	const { id } = await submit( page );
	expect( await page.locator( `#reply-${ id } .of-prose` ).innerText() ).toBe(
		CODE
	);
	await chooseFromMenu( page, id, 'Edit' );
	expect( await written( page ) ).toBe( CODE );
} );

test( 'any plain text is pasted as it is or one undo away, and only deliberate shortcuts format what is typed', async ( {
	site,
	visit,
} ) => {
	const thread = await openThread( site );
	const page = await visit( site, 'member' );
	await page.goto( thread.url );
	await page.getByRole( 'button', { name: 'Write a reply' } ).click();

	const unit = fc.constantFrom(
		...'*_~`<>&#-[]()\\ \t\na🎉',
		'**',
		'__',
		'~~',
		'```',
		' x',
		'https://example.com/a_b_c'
	);
	for ( const text of fc.sample(
		fc.string( { unit, minLength: 30, maxLength: 80 } ),
		{ seed: 7, numRuns: 25 }
	) ) {
		await paste( page, { 'text/plain': text } );
		// Some of these are Markdown by chance.
		if ( await page.getByText( 'Pasted as' ).isVisible() ) {
			await editorOf( page ).press( 'ControlOrMeta+z' );
		}
		expect( await written( page ) ).toBe( text );
		await clear( page );
	}

	await paste( page, {
		'text/html': '<p>a __b__ * c * <b>d</b></p>',
		'text/plain': 'unused',
	} );
	expect( await editorOf( page ).innerHTML() ).toBe(
		'<p>a __b__ * c * <strong>d</strong></p>'
	);
	await clear( page );

	for ( const line of [
		'def __init__(self, *args, **kwargs):',
		'x = 2 * a * b ** c ** _d_ ~~ e ~~',
		'rm *.log *.tmp',
	] ) {
		await editorOf( page ).pressSequentially( line );
		expect( await written( page ) ).toBe( line );
		await clear( page );
	}

	await editorOf( page ).pressSequentially(
		'**a** *b c* ~~d~~ (`e`) [f](https://a.test/) https://example.com '
	);
	await expect(
		editorOf( page ).locator( 'strong, em, s, code, a' )
	).toHaveText( [ 'a', 'b c', 'd', 'e', 'f', 'https://example.com' ] );
	expect( await written( page ) ).toBe(
		'a b c d (e) f https://example.com '
	);
} );

test( 'no visible character is lost between pasting, saving and editing', async ( {
	site,
	visit,
} ) => {
	const thread = await openThread( site );
	const page = await visit( site, 'member' );
	await page.goto( thread.url );
	await page.getByRole( 'button', { name: 'Write a reply' } ).click();

	// One paste and one post for all of them: each trip through the server takes a second.
	const html = fc
		.sample( pastedHtml, { seed: 11, numRuns: 40 } )
		.join( '<hr>' );
	await paste( page, { 'text/html': html, 'text/plain': 'unused' } );
	const saved = await submit( page );
	expect( visibleIn( saved.content ) ).toBe( visibleIn( html ) );

	await chooseFromMenu( page, saved.id, 'Edit' );
	await editorOf( page ).press( 'ControlOrMeta+End' );
	await editorOf( page ).press( '!' );
	expect( visibleIn( ( await submit( page ) ).content ) ).toBe(
		`${ visibleIn( html ) }!`
	);
} );

test( 'saving an app’s post unchanged is no edit', async ( {
	site,
	visit,
} ) => {
	const thread = await openThread( site );
	const reply = await create( await site.as( 'member' ), 'replies', {
		thread_id: thread.id,
		content:
			'<ul><li>☐ One</li></ul><table><tr><td>a</td><td>b</td></tr></table>',
	} );
	const page = await visit( site, 'member' );
	await page.goto( thread.url );
	await chooseFromMenu( page, reply.id, 'Edit' );
	await editorOf( page ).press( 'ArrowUp' );

	expect( await submit( page ) ).toMatchObject( {
		content: reply.content,
		edited_at: null,
	} );
} );
