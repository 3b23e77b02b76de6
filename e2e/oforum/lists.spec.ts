import { expect, expectAccessible, expectNothingCutOff, test } from '#e2e';
import { create, ok } from './forum';

test( 'on a phone, lists start on the first screen, search has a row a thread, and buttons take the accent', async ( {
	site,
	visit,
} ) => {
	const [ admin, other ] = [
		await site.as( 'admin' ),
		await site.as( 'member2' ),
	];
	const rooms = [];
	for ( const name of [ 'News', 'Help', 'Ideas', 'Trips', 'Gear', 'Chat' ] ) {
		rooms.push(
			await create( admin, 'rooms', {
				name,
				description: 'All that belongs here, and some that does not.',
			} )
		);
	}
	const thread = await create( admin, 'threads', {
		room_id: rooms[ 0 ].id,
		title: 'Jam',
		content: 'Quince',
	} );
	for ( const content of [ 'More quince', 'Less quince' ] ) {
		await create( other, 'replies', { thread_id: thread.id, content } );
	}
	const page = await visit( site, 'member', {
		viewport: { width: 375, height: 667 },
	} );
	const start = page.getByRole( 'button', { name: 'New Thread' } );

	for ( const path of [ rooms[ 0 ].url, '/forum/' ] ) {
		await page.goto( path );
		await expect( page.locator( '.of-row' ) ).toBeInViewport( {
			ratio: 1,
		} );
		const middles = await page
			.locator( '.of-toolbar > *' )
			.evaluateAll( ( parts ) =>
				parts
					.map( ( part ) => part.getBoundingClientRect() )
					.map( ( { y, height } ) => y + height / 2 )
			);
		expect( Math.max( ...middles ) - Math.min( ...middles ) ).toBeLessThan(
			2
		);
		await expectNothingCutOff( page );
	}
	await expect(
		page.getByRole( 'img', { name: /^Replies by \w/ } )
	).toBeVisible();

	// The first colour of the default theme's palette that stands out from its page.
	const accents = {
		twentytwentyfour: 'rgb(216, 97, 60)',
		twentytwentyfive: 'rgb(80, 58, 168)',
	};
	await expect( start ).toHaveCSS(
		'background-color',
		accents[ await site.php( 'return get_template();' ) ]
	);
	await ok( admin, 'PUT', 'admin/settings', { of_accent_color: '#FFEE58' } );
	await page.reload();
	await expect( start ).toHaveCSS( 'background-color', 'rgb(255, 238, 88)' );
	await expect( start ).toHaveCSS( 'color', 'rgb(0, 0, 0)' );

	await page.keyboard.press( '/' );
	await page.keyboard.type( 'quince' );
	await expect( page.locator( '.of-hits a' ) ).toHaveText( [
		/^Jam.*2 more matches/,
		'See 1 result',
	] );
	await page.keyboard.press( 'Enter' );
	await expect( page.locator( '.of-result' ) ).toHaveCount( 1 );
	await expectAccessible( page, '.of-forum' );
	await page
		.getByRole( 'link', { name: '2 more matches in this thread' } )
		.click();
	await expect( page.locator( '.of-result' ) ).toHaveCount( 3 );

	await page.getByRole( 'button', { name: 'Keyboard shortcuts' } ).waitFor();
	await page.keyboard.press( '?' );
	await page.getByLabel( 'Use these shortcuts' ).uncheck();
	await expectAccessible( page, '.of-dialog' );
	await page.goto( '/forum/' );
	await page.keyboard.press( 'j' );
	await expect( page.locator( '.of-row a:focus' ) ).toHaveCount( 0 );
	await page.getByRole( 'button', { name: 'Keyboard shortcuts' } ).click();
	await page.getByLabel( 'Use these shortcuts' ).check();
	await page.keyboard.press( 'Escape' );
	await page.keyboard.press( 'j' );
	await expect( page.getByRole( 'link', { name: 'Jam' } ) ).toBeFocused();
} );
