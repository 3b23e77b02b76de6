import { randomUUID } from 'node:crypto';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, expectNothingCutOff, test } from '#e2e';
import { API, newInstall } from './app';

const TAB = '/wp-admin/admin.php?page=omobile&tab=';
const MARKUP = '<img src=x onerror=alert(1)>';

/** Offset 100 of the bundle is line 2 of cart.js, and offset 200 is line 4, where `sumCart` is called. */
const MAP = {
	version: 3,
	sources: [ 'src/cart.js' ],
	sourcesContent: [
		`function sumCart( item ) {\n\treturn item.price; // ${ MARKUP }\n}\nsumCart();`,
	],
	names: [ 'sumCart' ],
	mappings: 'oGACC,oGAEDA',
};

const press = ( page: Page, name: string ) =>
	page.getByRole( 'button', { name, exact: true } ).click();

test( 'an owner reads a crash through its source map, resolves it, sees it regress and deletes it', async ( {
	site,
	visit,
} ) => {
	const page = await visit( site, 'manager' );
	const report = ( app_version: string ) =>
		newInstall( site ).rest( 'POST', `${ API }/crashes/report`, {
			message: MARKUP,
			stack_trace:
				'TypeError: x\n    at t (address at main.jsbundle:1:100)\n    at anonymous (address at main.jsbundle:1:200)',
			platform: 'android',
			app_version,
			device_model: MARKUP,
			breadcrumbs: [ { message: MARKUP, data: { [ MARKUP ]: MARKUP } } ],
		} );

	await page.goto( `${ TAB }crashes` );
	await expect( page.getByText( 'No crashes reported' ) ).toBeVisible();
	await expect(
		page.getByRole( 'region', { name: 'Sentry DSN' } )
	).toContainText( /\w{32}@127.*\/omobile\/v1\/sentry\/1/ );

	await report( '2.1.0+42' );
	await page.reload();
	await page.getByText( `TypeError: ${ MARKUP }` ).click();
	await expect( page.getByText( 'main.jsbundle:1:201' ) ).toBeVisible();

	await press( page, 'Upload source map' );
	await page.getByLabel( 'App version' ).fill( '2.1.0' );
	await page.locator( 'input[type=file]' ).setInputFiles( {
		name: 'main.jsbundle.map',
		mimeType: 'application/json',
		buffer: Buffer.from( JSON.stringify( MAP ) ),
	} );
	await press( page, 'Upload' );
	await expect( page.getByText( 'sumCart src/cart.js:2:2' ) ).toBeVisible();
	await expect(
		page.locator( '.om-frames [aria-current]' ).first()
	).toContainText( `return item.price; // ${ MARKUP }` );
	await expect(
		page.getByRole( 'region', { name: 'Breadcrumbs' } )
	).toContainText( MARKUP );
	await expect( page.locator( '.om-crash img' ) ).toHaveCount( 0 );
	await expectAccessible( page, '.kit-root' );

	await press( page, 'Resolve' );
	await page.getByLabel( 'GitHub issue URL' ).fill( 'shop/app#12' );
	await press( page, 'Resolve crash' );
	await expect(
		page.getByRole( 'link', { name: /^Issue/ } )
	).toHaveAttribute( 'href', 'https://github.com/shop/app/issues/12' );

	await report( '2.2.0' );
	await page.reload();
	await expect( page.getByText( 'Regressed' ) ).toBeVisible();
	await expect(
		page.getByText( 'Android 2.2.0 has no source map.' )
	).toBeVisible();
	await press( page, 'Older' );
	await expect( page.getByText( 'sumCart src/cart.js:2:2' ) ).toBeVisible();

	await press( page, 'Delete' );
	await press( page, 'Delete crash' );
	await expect( page.getByText( 'No crashes reported' ) ).toBeVisible();
	await press( page, 'Delete the map of Android 2.1.0' );
	await press( page, 'Delete source map' );
	await expect( page.getByText( 'None yet.' ) ).toBeVisible();
} );

test( 'both tabs work filled, dark and narrow', async ( { site, visit } ) => {
	const page = await visit( site, 'manager', {
		colorScheme: 'dark',
		viewport: { width: 390, height: 800 },
	} );
	const check = async () => {
		await expect( page.locator( '.kit-loading' ) ).toHaveCount( 0 );
		await expectNothingCutOff( page );
		await expectAccessible( page, '.kit-root' );
	};
	await page.goto( `${ TAB }monitor` );
	await expect(
		page.getByText( 'No requests in this period' )
	).toBeVisible();

	await site.php( `
		$devices = array( array( 'install_id' => '${ randomUUID() }', 'platform' => 'ios', 'app_version' => '0.0.1', 'os_version' => '17.4' ) );
		OMobile\\Runtime\\Services::get( OMobile\\Crashes\\DemoCrashes::class )->seed( $devices );
		OMobile\\Runtime\\Services::get( OMobile\\Monitor\\DemoRequests::class )->seed();
	` );
	await page.getByLabel( 'Period' ).selectOption( 'Last 7 days' );
	await expect(
		page.locator( '.kit-stat', { hasText: 'Error rate' } )
	).toContainText( '6%' );
	await page.getByText( 'POST /auth/login' ).first().click();
	await expect( page.locator( '.om-request-log tbody tr' ) ).toHaveCount( 5 );
	await check();

	await page.goto( `${ TAB }crashes` );
	await page
		.getByRole( 'row', { name: 'Bad state' } )
		.getByRole( 'button', { name: 'Actions' } )
		.click();
	await page.getByRole( 'menuitem', { name: 'Ignore' } ).click();
	await expect( page.getByText( '1 resolved, 2 ignored' ) ).toBeVisible();
	await check();

	await page.getByText( 'NullPointerException in CheckoutActivity' ).click();
	await expect( page.getByText( 'ShippingForm.kt:58' ) ).toBeVisible();
	await check();
} );
