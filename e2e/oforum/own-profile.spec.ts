/** A member's own details, and where others meet them. */
import { expect, expectAccessible, test } from '#e2e';
import { create, PNG } from './forum';

test( 'a member fills in their profile without JavaScript, others meet it, and a moderator clears it', async ( {
	site,
	visit,
} ) => {
	await site.php( `
		update_option( 'of_signatures_enabled', true );
		update_option( 'of_profile_fields', 'Level: Beginner | Expert' );
	` );
	const room = await create( await site.as( 'admin' ), 'rooms', {
		name: 'Hall',
	} );
	const own = await visit( site, 'member', { javaScriptEnabled: false } );
	const save = own.getByRole( 'button', { name: 'Save profile' } );
	await own.goto( '/forum/profile/member/' );
	await own.getByRole( 'link', { name: 'Edit profile' } ).click();
	await own.getByLabel( 'Name' ).fill( 'Admin' );
	await own.getByLabel( 'About you' ).fill( 'I <3 [gallery] &amp; tea' );
	await own.getByLabel( 'Level' ).selectOption( 'Expert' );
	await own.getByLabel( 'Link 1' ).fill( 'example.org/ada' );
	await own.getByLabel( 'Signature' ).fill( 'Yours, <b>Ada' );
	await save.click();
	await expect( own.getByRole( 'alert' ) ).toContainText( 'staff' );
	await own.getByLabel( 'Name' ).fill( 'Ada Lovelace' );
	await own.getByLabel( 'Picture' ).setInputFiles( {
		name: 'me.png',
		mimeType: 'image/png',
		buffer: PNG,
	} );
	await save.click();
	await expect( own.locator( '.of-details' ) ).toContainText( 'Expert' );
	await expect(
		own.getByRole( 'link', { name: 'example.org/ada' } )
	).toHaveAttribute( 'rel', /nofollow ugc/ );

	const member = await site.as( 'member' );
	const { picture } = ( await member.rest( 'GET', '/oforum/v1/profile' ) )
		.body;
	expect(
		( await site.guest.fetch( picture ) ).headers.get( 'content-type' )
	).toBe( 'image/jpeg' );
	const forged = await member.fetch( '/forum/?of_view=edit-profile', {
		method: 'POST',
		body: new URLSearchParams( { shown_name: 'Eve', _wpnonce: 'old' } ),
	} );
	expect( forged.text ).toContain( 'open for too long' );
	const thread = await create( member, 'threads', {
		room_id: room.id,
		title: 'Hello',
		content: 'Words',
	} );
	await site.php(
		"update_user_option( username_exists( 'member' ), 'of_post_count', 50 );"
	);

	const guest = await visit( site, null );
	await guest.goto( thread.url );
	await expect( guest.getByText( 'Yours, <b>Ada' ) ).toBeVisible();
	const name = guest.locator( '.of-post .of-name' );
	await guest.keyboard.press( 'Tab' );
	await name.focus();
	await expect( name ).toHaveAccessibleDescription(
		/I <3 \[gallery] &amp; tea.*Level: Expert.*Posts: 1/
	);
	await guest.keyboard.press( 'Escape' );
	await expect( guest.getByRole( 'tooltip' ) ).toBeHidden();

	await guest.goto( '/forum/' );
	await guest.getByRole( 'link', { name: 'Members' } ).click();
	await guest.getByRole( 'searchbox', { name: 'Name' } ).fill( 'love' );
	await guest.getByRole( 'button', { name: 'Find' } ).click();
	await expect( guest ).toHaveURL( /q=love/ );
	await guest.getByRole( 'link', { name: 'Ada Lovelace' } ).hover();
	await expect( guest.getByRole( 'tooltip' ) ).toBeVisible();
	await expectAccessible( guest, '.of-forum' );

	const admin = await visit( site, 'admin', { javaScriptEnabled: false } );
	await admin.goto( '/forum/profile/member/' );
	await admin.getByRole( 'link', { name: 'Clear profile' } ).click();
	await admin.getByRole( 'button', { name: 'Clear profile' } ).click();
	await expect( admin.locator( '.of-details' ) ).not.toContainText(
		'Expert'
	);
	expect( ( await site.guest.fetch( picture ) ).status ).toBe( 404 );
} );
