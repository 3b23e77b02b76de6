import {
	expect,
	expectAccessible,
	expectNothingCutOff,
	openTab,
	test,
} from '#e2e';
import { seedBbPress } from './import-data';

test( 'an administrator tries a dry run, imports past a failed step, and follows an old link', async ( {
	site,
	visit,
} ) => {
	const page = await visit( site, 'admin', {
		viewport: { width: 390, height: 900 },
	} );
	const button = ( name: string ) =>
		page.getByRole( 'button', { name, exact: true } );
	const topics = page.getByRole( 'row', { name: /^Topics/ } );

	await openTab( page, 'oforum', 'import' );
	await expect( page.getByText( 'No bbPress data found' ) ).toBeVisible();
	await seedBbPress( site );
	await page.reload();

	await button( 'Dry run' ).click();
	await expect( topics.getByRole( 'cell' ) ).toHaveText( [
		'11',
		'9',
		'0',
		'2',
	] );
	await expect( page.getByText( 'Nested deeper' ) ).toBeVisible();
	await expectNothingCutOff( page );
	await expectAccessible( page, '#of-wrap' );
	expect(
		( await site.guest.rest( 'GET', '/oforum/v1/rooms' ) ).body
	).toEqual( [] );

	// As when a host cuts a request short.
	await page.route(
		/import(\/|%2F)step/,
		( route ) => route.fulfill( { body: '<h1>Timed out' } ),
		{ times: 1 }
	);
	await button( 'Import' ).click();
	await button( 'Start the import' ).click();
	await expect( page.getByRole( 'progressbar' ) ).toBeVisible();
	await button( 'Go on' ).click();
	await expect( page.getByText( 'Import finished' ) ).toBeVisible();

	await page.goto( '/forums/topic/東京の天気/' );
	await expect( page ).toHaveURL( /\/forum\/thread\// );
	await expect( page.locator( '.of-forum' ) ).toContainText( 'Zoë & Co' );
} );
