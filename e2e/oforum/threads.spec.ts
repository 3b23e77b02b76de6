import type { Page } from '@playwright/test';
import {
	expect,
	expectAccessible,
	expectNothingCutOff,
	installClock,
	test,
} from '#e2e';
import { chooseFromMenu, create, ok, PNG } from './forum';

/** Hands the editor a file, as the clipboard or a drag from the desktop does. */
const give = ( page: Page, type: 'paste' | 'drop', bytes: Buffer ) =>
	page.getByRole( 'textbox', { name: 'Your post' } ).evaluate(
		( editor, [ kind, content ] ) => {
			const data = new DataTransfer();
			data.items.add(
				new File( [ new Uint8Array( content ) ], 'photo.png', {
					type: 'image/png',
				} )
			);
			const options = {
				bubbles: true,
				cancelable: true,
				clipboardData: data,
				dataTransfer: data,
			};
			editor.dispatchEvent(
				kind === 'paste'
					? new ClipboardEvent( kind, options )
					: new DragEvent( kind, options )
			);
		},
		[ type, [ ...bytes ] ] as const
	);

test( 'a member writes a thread with images, tags and a poll, and another votes and bookmarks it', async ( {
	site,
	visit,
	browserErrors,
} ) => {
	const admin = await site.as( 'admin' );
	const room = await create( admin, 'rooms', { name: 'Room' } );
	await create( admin, 'threads', {
		room_id: room.id,
		title: 'Which winter boots last?',
		content: 'Words',
	} );
	await ok( admin, 'PUT', 'admin/settings', { of_trust_threshold_1: 0 } );

	const page = await visit( site, 'member', {
		viewport: { width: 360, height: 740 },
	} );
	await page.goto( room.url );
	await page.getByRole( 'button', { name: 'New Thread' } ).click();
	const composer = page.locator( '.of-composer' );
	await page.getByLabel( 'Title' ).fill( 'Best winter boots' );
	await expect( composer.getByRole( 'link' ) ).toHaveText(
		'Which winter boots last?'
	);

	browserErrors.expect( /415/ );
	await give( page, 'paste', Buffer.from( 'Not an image' ) );
	await expect( page.getByRole( 'alert' ) ).toContainText( 'not a JPEG' );
	await give( page, 'paste', PNG );
	await give( page, 'drop', PNG );
	await composer
		.locator( '[data-of-upload=image]' )
		.setInputFiles( { name: 'a.png', mimeType: 'image/png', buffer: PNG } );
	await expect( composer.locator( 'img[src]' ) ).toHaveCount( 3 );
	await page.keyboard.press( 'ArrowLeft' );
	await page
		.getByLabel( 'Describe this image' )
		.pressSequentially( 'Red "boot"' );

	await page.getByLabel( 'Tags' ).fill( '#Gear, 東京' );
	await page.getByRole( 'button', { name: 'Add poll' } ).click();
	await page
		.getByLabel( 'Options' )
		.fill( 'Leather\r\n\r\n<b>Synthetic</b>\n' );
	await page.getByLabel( 'Allow several choices' ).check();
	await page.getByLabel( 'Closes' ).fill( '2099-01-01T12:00' );
	await expectAccessible( page, '.of-root' );
	await page.getByRole( 'button', { name: 'Post thread' } ).click();
	await expect(
		page.getByRole( 'heading', { name: 'Best winter boots' } )
	).toBeVisible();
	await expectNothingCutOff( page );

	const other = await visit( site, 'member2' );
	await other.goto( page.url() );
	await expect(
		other.getByRole( 'img', { name: 'Red "boot"' } )
	).toHaveJSProperty( 'naturalWidth', 2 );
	await other.getByRole( 'button', { name: 'Leather' } ).click();
	await other.getByRole( 'button', { name: '<b>Synthetic</b>' } ).click();
	await expect( other.getByRole( 'button', { pressed: true } ) ).toHaveText( [
		/Leather\s+1 · 100%/,
		/Synthetic<\/b>\s+1 · 100%/,
	] );
	await expect( other.getByRole( 'group', { name: 'Poll' } ) ).toContainText(
		/1 voter.*Closes January 1, 2099/s
	);
	await expectAccessible( other, '.of-root' );

	const id = Number(
		await other
			.locator( '[data-of-thread]' )
			.getAttribute( 'data-of-thread' )
	);
	await chooseFromMenu( other, id, 'Bookmark' );
	await expect(
		other.getByRole( 'img', { name: 'Bookmarked' } )
	).toBeVisible();
	await other.getByRole( 'link', { name: '#東京' } ).click();
	await expect( other.locator( '.of-row h2' ) ).toContainText( [
		'Best winter boots',
	] );
	await other.goto( '/forum/profile/member2/?tab=bookmarks' );
	await expect(
		other.getByRole( 'link', { name: 'Best winter boots' } )
	).toBeVisible();

	// An edit keeps the images, and the poll with its ballot.
	await chooseFromMenu( page, id, 'Edit' );
	await page.getByLabel( 'Title' ).fill( 'Best summer boots' );
	await page.getByRole( 'button', { name: 'Save changes' } ).click();
	await page.getByRole( 'button', { name: '(edited)' } ).click();
	await expect( page.getByRole( 'dialog' ).locator( 'del, ins' ) ).toHaveText(
		[ 'winter', 'summer' ]
	);
	await expect( page.locator( '.of-post' ) ).toContainText( '1 voter' );
	await expectAccessible( page, '.of-root' );
} );

test( 'reading on one device clears the markers on another, and an open thread gets new replies', async ( {
	site,
	visit,
} ) => {
	const admin = await site.as( 'admin' );
	await ok( admin, 'PUT', 'admin/settings', { of_replies_per_page: 3 } );
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const thread = await create( admin, 'threads', {
		room_id: room.id,
		title: 'Walk',
		content: 'Words',
	} );
	const reply = ( content: string ) =>
		create( admin, 'replies', { thread_id: thread.id, content } );
	const [ laptop, phone ] = [
		await visit( site, 'member' ),
		await visit( site, 'member' ),
	];
	await installClock( phone );

	await reply( 'One' );
	await reply( 'Two' );
	const third = await reply( 'Three' );
	await ok( await site.as( 'member' ), 'POST', `posts/${ third.id }/read` );
	await reply( 'Four' );
	await phone.goto( '/forum/?sort=unread' );
	await expect( phone.locator( '.of-row h2' ) ).toHaveText( /Walk\s+1 new/ );

	const read = phone.waitForResponse( /\/read$/ );
	await phone
		.locator( '.of-row' )
		.getByRole( 'link', { name: 'Walk' } )
		.click();
	await expect( phone.locator( '#unread + .of-post' ) ).toContainText(
		'Four'
	);
	await expect( phone.locator( '#unread' ) ).toBeInViewport();
	await read;
	await laptop.goto( '/forum/?sort=unread' );
	await expect(
		laptop.getByText( 'You have read everything.' )
	).toBeVisible();

	for ( const content of [ 'Five', 'Six', 'Seven' ] ) {
		await reply( content );
	}
	await phone.clock.fastForward( 120_000 );
	await expect( phone.locator( '.of-post .of-prose' ) ).toHaveText( [
		'Words',
		'One',
		'Two',
		'Three',
		'Four',
		'Five',
		'Six',
		'Seven',
	] );
	await expect( phone.locator( '[id="unread"]' ) ).toHaveCount( 1 );

	await laptop.goto( room.url );
	await laptop.getByRole( 'button', { name: 'Mark all read' } ).click();
	await expect( laptop.locator( '.of-badge--new' ) ).toHaveCount( 0 );
} );

test( 'a moderator splits, moves and merges from the page, and old links follow', async ( {
	site,
	visit,
} ) => {
	const admin = await site.as( 'admin' );
	const room = await create( admin, 'rooms', { name: 'Room' } );
	await create( admin, 'rooms', { name: 'Other' } );
	const thread = await create( admin, 'threads', {
		room_id: room.id,
		title: 'Tents',
		content: 'Opening',
	} );
	const replies = [];
	for ( const content of [ 'Stoves?', 'Poles', 'Gas' ] ) {
		replies.push(
			await create( admin, 'replies', { thread_id: thread.id, content } )
		);
	}
	const leadsTo = async ( url: string ) => {
		const { status, headers } = await site.guest.fetch( url );

		return [ status, headers.get( 'location' ) ];
	};

	const page = await visit( site, 'admin' );
	const posts = page.locator( '.of-post .of-prose' );
	await page.goto( thread.url );
	await chooseFromMenu( page, replies[ 0 ].id, 'Split' );
	await page.getByLabel( 'Title' ).fill( 'Печки' );
	await page.getByLabel( 'Take all later replies' ).uncheck();
	await page.getByLabel( 'Gas' ).check();
	await expectAccessible( page, '.of-root' );
	await page.getByRole( 'button', { name: 'Split', exact: true } ).click();
	await expect( posts ).toHaveText( [ 'Stoves?', 'Gas' ] );
	const split = await ok( admin, 'GET', `threads/${ replies[ 0 ].id }` );
	const gas = await ok( admin, 'GET', `replies/${ replies[ 2 ].id }` );
	expect( await leadsTo( replies[ 0 ].url ) ).toEqual( [ 301, split.url ] );
	expect( await leadsTo( replies[ 2 ].url ) ).toEqual( [ 301, gas.url ] );

	await chooseFromMenu( page, split.id, 'Move' );
	await page
		.getByRole( 'dialog' )
		.getByLabel( 'Room' )
		.selectOption( { label: 'Other' } );
	await page.getByRole( 'button', { name: 'Move thread' } ).click();
	await expect( page.locator( '.of-badge--room' ) ).toHaveText( 'Other' );

	await chooseFromMenu( page, split.id, 'Merge' );
	await page.getByLabel( 'Its title or link' ).fill( ` ${ thread.url }` );
	await page.getByLabel( 'Tents' ).check();
	await page.getByRole( 'button', { name: 'Merge', exact: true } ).click();
	await expect( posts ).toHaveText( [
		'Opening',
		'Stoves?',
		'Poles',
		'Gas',
	] );
	expect( await leadsTo( split.url ) ).toEqual( [ 301, replies[ 0 ].url ] );
	expect( await leadsTo( `/?p=${ split.id }` ) ).toEqual( [
		301,
		replies[ 0 ].url,
	] );
	expect( await leadsTo( gas.url ) ).toEqual( [ 301, replies[ 2 ].url ] );
} );

test( 'an image is its uploader’s alone until it is posted, and again once it is edited out', async ( {
	site,
} ) => {
	const [ admin, member ] = [
		await site.as( 'admin' ),
		await site.as( 'member' ),
	];
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const form = new FormData();
	form.append(
		'file',
		new Blob( [ PNG ], { type: 'text/html' } ),
		'page.html'
	);
	const { url } = (
		await member.fetch( '/wp-json/oforum/v1/images', {
			method: 'POST',
			body: form,
		} )
	).body;
	const seen = () =>
		Promise.all(
			[ site.guest, member ].map(
				async ( caller ) => ( await caller.fetch( url ) ).status
			)
		);
	const post = {
		room_id: room.id,
		title: 'Title',
		content: `<img src="${ url }">`,
	};

	await create( admin, 'threads', post );
	expect( await seen() ).toEqual( [ 404, 200 ] );
	const { id } = await create( member, 'threads', post );
	expect( await seen() ).toEqual( [ 200, 200 ] );

	const { headers } = await site.guest.fetch( url );
	expect( [
		headers.get( 'content-type' ),
		headers.get( 'x-content-type-options' ),
	] ).toEqual( [ 'image/png', 'nosniff' ] );
	const known = site.guest.with( {
		'If-None-Match': headers.get( 'etag' )!,
	} );
	expect( ( await known.fetch( url ) ).status ).toBe( 304 );

	await ok( admin, 'PUT', `threads/${ id }`, { content: 'Removed' } );
	expect( [
		...( await seen() ),
		( await known.fetch( url ) ).status,
	] ).toEqual( [ 404, 200, 404 ] );
} );
