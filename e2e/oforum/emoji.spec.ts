/** Core's emoji script swaps emoji for images in a browser that cannot draw the newest ones. */
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, openTab, test as base, type TestSite } from '#e2e';
import { TEST_MU_PLUGINS } from '../../tools/test/site';
import { editorOf, openThread, paste, submit } from './composer';
import { create } from './forum';

const TEXT = 'old 🎉 🇸🇪 text';

const test = base.extend< {
	emojiSite: TestSite;
	withoutEmojiFont: ( login: string ) => Promise< Page >;
} >( {
	emojiSite: async ( { newSite }, provide ) =>
		provide(
			await newSite( {
				muPlugins: [
					...TEST_MU_PLUGINS,
					join( import.meta.dirname, 'emoji-on' ),
				],
			} )
		),

	// Core's own test runs, in the page, on a canvas that draws nothing.
	withoutEmojiFont: ( { emojiSite, visit }, provide ) =>
		provide( async ( login ) => {
			const page = await visit( emojiSite, login );
			await page.addInitScript( () => {
				Object.assign( window, { OffscreenCanvas: undefined } );
				CanvasRenderingContext2D.prototype.fillText = () => {};
			} );

			return page;
		} ),
} );

async function openWithImages( page: Page, url: string ) {
	await page.goto( url );
	await expect(
		page.locator( '.of-prose' ).first().locator( 'img.emoji' )
	).toHaveCount( 2 );
}

test( 'emoji stay when they are pasted, typed, restored, edited and quoted', async ( {
	emojiSite,
	withoutEmojiFont,
} ) => {
	const thread = await openThread( emojiSite, TEXT );
	const page = await withoutEmojiFont( 'admin' );
	const post = page.locator( `[data-of-post="${ thread.id }"]` );
	const reply = page.getByRole( 'button', { name: 'Write a reply' } );

	await test.step( 'pasted, typed and restored', async () => {
		await openWithImages( page, thread.url );
		await reply.click();
		await paste( page, { 'text/plain': TEXT } );
		await editorOf( page ).press( 'Enter' );
		await page.keyboard.insertText( '👍🏽' );
		await expect( editorOf( page ) ).toHaveText( `${ TEXT }👍🏽` );
		await openWithImages( page, thread.url );
		await reply.click();
		await expect( editorOf( page ) ).toBeFocused();
		await page.keyboard.type( '!' );
		expect( ( await submit( page ) ).content ).toBe(
			`<p>${ TEXT }</p><p>👍🏽!</p>`
		);
	} );

	await test.step( 'edited', async () => {
		await post.getByRole( 'button', { name: 'More actions' } ).click();
		await page
			.locator( '.of-layer' )
			.getByRole( 'menuitem', { name: 'Edit' } )
			.click();
		await expect( editorOf( page ) ).toBeFocused();
		await page.keyboard.type( '!' );
		expect( ( await submit( page ) ).content ).toBe( `<p>${ TEXT }!</p>` );
	} );

	await test.step( 'quoted, and pasted as the page has them', async () => {
		await openWithImages( page, thread.url );
		await post.locator( '.of-prose p' ).selectText();
		await post
			.locator( 'footer' )
			.getByRole( 'button', { name: 'Quote' } )
			.click();
		await expect( page.locator( '.of-composer .of-quoted' ) ).toContainText(
			TEXT
		);
		await expect( editorOf( page ).locator( 'blockquote' ) ).toBeVisible();
		await paste( page, {
			'text/html': await post.locator( '.of-prose' ).innerHTML(),
		} );
		expect( ( await submit( page ) ).content ).toBe(
			`<blockquote><p><strong>Admin wrote:</strong></p><p>${ TEXT }!</p></blockquote><p>${ TEXT }!</p>`
		);
	} );
} );

test( 'the script leaves alone what React draws, in the forum and in both admin apps', async ( {
	emojiSite,
	withoutEmojiFont,
} ) => {
	const thread = await openThread( emojiSite, TEXT );
	const admin = await emojiSite.as( 'admin' );
	await create( admin, 'rooms', { name: 'Sweden 🇸🇪' } );
	await admin.rest( 'POST', '/omobile/v1/admin/segments', {
		name: 'Fans 🎉',
		rules: { platform: 'ios' },
	} );
	const page = await withoutEmojiFont( 'admin' );

	await openWithImages( page, thread.url );
	await page.locator( '[data-of-action="pick-reaction"]' ).click();
	const choice = page.locator( '.of-layer button' ).first();
	await expect( choice ).toHaveText( /\p{Extended_Pictographic}/u );
	await choice.click();
	await expect(
		page.locator( '[data-of-reactions] [aria-pressed="true"]' )
	).toHaveText( /\p{Extended_Pictographic}/u );
	await page.locator( '[data-of-search] input[type="search"]' ).fill( 'old' );
	await expect( page.locator( '#of-search-results' ) ).toContainText( TEXT );

	for ( const [ plugin, tab, name ] of [
		[ 'oforum', 'rooms', 'Sweden 🇸🇪' ],
		[ 'omobile', 'segments', 'Fans 🎉' ],
	] as const ) {
		await openTab( page, plugin, tab );
		await page.waitForLoadState( 'networkidle' );
		await expect( page.locator( '.kit-main' ) ).toContainText( name );
	}
} );
