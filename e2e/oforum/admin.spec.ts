import { expect, test } from '#e2e';
import { create } from './forum';

const SCRIPT = '"><img src=x onerror=alert(1)>]]></script>';

test( 'script in a name or title stays text on pages, in the feed and in the admin', async ( {
	site,
	visit,
} ) => {
	await site.php(
		`$GLOBALS['wpdb']->update( $GLOBALS['wpdb']->users, array( 'display_name' => '${ SCRIPT }' ), array( 'user_login' => 'member' ) );`
	);
	const room = await create( await site.as( 'admin' ), 'rooms', {
		name: SCRIPT,
		slug: 'odd',
	} );
	const thread = await create( await site.as( 'member' ), 'threads', {
		room_id: room.id,
		title: SCRIPT,
		content: SCRIPT,
	} );
	const page = await visit( site, 'admin' );

	for ( const path of [
		thread.url,
		'/forum/profile/member/',
		'/wp-admin/admin.php?page=oforum&tab=rooms',
		'/wp-admin/admin.php?page=oforum&tab=threads',
	] ) {
		await page.goto( path );
		await expect( page.getByText( SCRIPT ).first() ).toBeVisible();
		await expect( page.locator( 'img[src="x"]' ) ).toHaveCount( 0 );
	}
	const feed = ( await site.guest.fetch( `${ room.url }feed/` ) ).text;
	const item = await page.evaluate( ( xml ) => {
		const parsed = new window.DOMParser().parseFromString(
			xml,
			'application/xml'
		);
		return [ 'title', 'description' ].map(
			( name ) => parsed.querySelector( `item > ${ name }` ).textContent
		);
	}, feed );
	expect( item ).toEqual( [ SCRIPT, expect.stringContaining( '&lt;img' ) ] );
} );

test( 'of_thread_action needs a nonce and a moderator', async ( { site } ) => {
	const [ admin, member ] = [
		await site.as( 'admin' ),
		await site.as( 'member' ),
	];
	const room = await create( admin, 'rooms', { name: 'General' } );
	const thread = await create( member, 'threads', {
		room_id: room.id,
		title: 'Hello',
		content: 'Words',
	} );
	const act = async ( caller, action_type: string, nonce?: string ) =>
		caller.fetch( '/wp-admin/admin-ajax.php', {
			method: 'POST',
			body: new URLSearchParams( {
				action: 'of_thread_action',
				action_type,
				thread_id: thread.id,
				nonce:
					nonce ??
					/"ajaxNonce":"(\w+)"/.exec(
						( await caller.fetch( '/forum/' ) ).text
					)[ 1 ],
			} ),
		} );

	expect( [
		( await act( admin, 'sticky', 'none' ) ).status,
		( await act( member, 'sticky' ) ).status,
	] ).toEqual( [ 403, 403 ] );
	expect( ( await act( admin, 'sticky' ) ).body.data ).toMatchObject( {
		sticky: true,
		closed: false,
	} );
	expect( ( await act( admin, 'close' ) ).body.data ).toMatchObject( {
		sticky: true,
		closed: true,
	} );
	expect( ( await act( admin, 'delete' ) ).body.data.status ).toBe( 'trash' );
} );

test( 'a member quotes, mentions and posts by keyboard alone', async ( {
	site,
	visit,
} ) => {
	const admin = await site.as( 'admin' );
	const room = await create( admin, 'rooms', { name: 'General' } );
	const thread = await create( admin, 'threads', {
		room_id: room.id,
		title: 'Hello',
		content: 'Opening',
	} );
	const quoted = await create( await site.as( 'member2' ), 'replies', {
		thread_id: thread.id,
		content: 'Quote me',
	} );
	const page = await visit( site, 'member' );
	const tabTo = async ( target ) => {
		for (
			let presses = 0;
			presses < 80 &&
			! ( await target.evaluate( ( element ) =>
				element.matches( ':focus' )
			) );
			presses++
		) {
			await page.keyboard.press( 'Tab' );
		}
		await expect( target ).toBeFocused();
		await page.keyboard.press( 'Enter' );
	};

	await page.goto( thread.url );
	await tabTo( page.getByRole( 'button', { name: 'Quote' } ).last() );
	await expect(
		page.getByRole( 'textbox', { name: 'Your post' } )
	).toBeFocused();
	await page.keyboard.type( 'Thanks @sec' );
	await expect(
		page.getByRole( 'option', { name: /Second Member/ } )
	).toBeVisible();
	await page.keyboard.press( 'Enter' );
	await tabTo( page.getByRole( 'button', { name: 'Post reply' } ) );

	await expect(
		page
			.getByRole( 'article' )
			.last()
			.getByRole( 'link', { name: '@member2' } )
	).toBeVisible();
	expect(
		(
			await admin.rest(
				'GET',
				`/oforum/v1/replies?thread_id=${ thread.id }`
			)
		).body.replies[ 1 ].parent_id
	).toBe( quoted.id );
} );
