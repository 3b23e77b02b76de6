import type { Page } from '@playwright/test';
import { expect, type TestSite } from '#e2e';
import { create, ok } from './forum';

export const editorOf = ( page: Page ) =>
	page.getByRole( 'textbox', { name: 'Your post' } );

/** A thread by the administrator, in a forum where members may post at once, also in Markdown. */
export async function openThread( site: TestSite, content = 'Words' ) {
	const admin = await site.as( 'admin' );
	await ok( admin, 'PUT', 'admin/settings', {
		of_markdown_enabled: true,
		of_trust_threshold_1: 0,
	} );
	const room = await create( admin, 'rooms', { name: 'Room' } );

	return create( admin, 'threads', {
		room_id: room.id,
		title: 'Snippets',
		content,
	} );
}

/** Pastes what another program has put on the clipboard. */
export const paste = ( page: Page, flavours: Record< string, string > ) =>
	editorOf( page ).evaluate( ( editor, given ) => {
		const clipboardData = new DataTransfer();
		for ( const [ type, data ] of Object.entries( given ) ) {
			clipboardData.setData( type, data );
		}
		editor.dispatchEvent(
			new ClipboardEvent( 'paste', {
				bubbles: true,
				cancelable: true,
				clipboardData,
			} )
		);
	}, flavours );

/** Sends the open composer, and returns the post as the site saved it. */
export async function submit(
	page: Page
): Promise< { id: number; content: string } > {
	const saved = page.waitForResponse(
		( response ) =>
			/replies|threads/.test( response.url() ) &&
			response.request().method() !== 'GET' &&
			!! response.request().postData()?.includes( '"content"' )
	);
	await page
		.getByRole( 'button', { name: /Post reply|Save changes/ } )
		.click();
	const post = await ( await saved ).json();
	await expect( editorOf( page ) ).toHaveCount( 0 );

	return post;
}
