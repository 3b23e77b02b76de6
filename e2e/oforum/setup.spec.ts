import {
	cutOffCells,
	expect,
	expectAccessible,
	expectNothingCutOff,
	openTab,
	tabsOf,
	test,
} from '#e2e';
import { create } from './forum';

test( 'an owner goes from the Plugins screen to a forum, whose admin tables fit a phone', async ( {
	site,
	visit,
} ) => {
	const page = await visit( site, 'admin' );

	await page.goto( '/wp-admin/plugins.php' );
	await page.getByRole( 'link', { name: 'Set up your forum' } ).click();
	await page.getByLabel( 'First rooms' ).fill( 'Bikes & parts\n\nRides\n' );
	await page.getByLabel( 'People can create an account' ).check();
	await expectAccessible( page, '.kit-root' );
	await page.getByRole( 'button', { name: 'Finish setup' } ).click();
	await expect( page.getByText( 'Your forum is ready' ) ).toBeVisible();

	const rooms = ( await site.guest.rest( 'GET', '/oforum/v1/rooms' ) ).body;
	expect( rooms.map( ( { name } ) => name ) ).toEqual( [
		'Bikes & parts',
		'Rides',
	] );
	expect( ( await site.guest.fetch( '/wp-login.php' ) ).text ).toContain(
		'action=register'
	);

	await create( await site.as( 'member' ), 'threads', {
		room_id: rooms[ 0 ].id,
		title: `A long title about ${ 'Fahrrad'.repeat( 9 ) } and what became of it`,
		content: 'Words',
	} );
	await page.setViewportSize( { width: 360, height: 800 } );
	await page.reload();
	await openTab( page, 'oforum', 'threads' );
	await expect(
		page.getByRole( 'row', { name: 'A long title' } )
	).toBeVisible();
	for ( const tab of await tabsOf( page ) ) {
		await openTab( page, 'oforum', tab );
		await expectNothingCutOff( page );
		expect
			.soft( await cutOffCells( page, '.kit-main' ), tab )
			.toEqual( [] );
	}
} );
