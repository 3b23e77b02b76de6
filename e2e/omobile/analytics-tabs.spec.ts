import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, expectNothingCutOff, test } from '#e2e';
import { API, newInstall } from './app';

const HOSTILE = '=1+<img src=x onerror=alert(1)>';

async function open( page: Page, tab: string ) {
	await page.goto( `/wp-admin/admin.php?page=omobile&tab=${ tab }` );
	await expect( page.locator( '.kit-screen' ) ).toBeVisible();
	await expect( page.locator( '.kit-loading, .kit-error' ) ).toHaveCount( 0 );
}

const press = ( page: Page, name: string ) =>
	page.getByRole( 'button', { name, exact: true } ).click();
const figure = ( page: Page, label: string ) =>
	page
		.locator( '.kit-stat', {
			has: page.getByText( label, { exact: true } ),
		} )
		.locator( '.kit-stat__value' );

test( 'an owner follows events live, filters the figures and exports them, and the app’s text stays text', async ( {
	site,
	visit,
} ) => {
	const page = await visit( site, 'manager' );
	await open( page, 'dashboard' );
	for ( const tab of [ 'setup', 'demo' ] ) {
		await expect(
			page.locator( `.kit-state a[href$="tab=${ tab }"]` )
		).toBeVisible();
	}

	await open( page, 'telemetry' );
	await expect( page.getByText( 'Waiting for events' ) ).toBeVisible();
	for ( const [ platform, name ] of [
		[ 'ios', HOSTILE ],
		[ 'android', 'purchase' ],
	] ) {
		await newInstall( site ).rest( 'POST', `${ API }/telemetry/events`, {
			platform,
			events: [ { name, properties: { note: HOSTILE } } ],
		} );
	}
	await expect( page.getByRole( 'row', { name: 'purchase' } ) ).toBeVisible();
	await page.getByLabel( 'Platform' ).selectOption( 'iOS' );
	await expect( page.getByRole( 'row', { name: 'purchase' } ) ).toBeHidden();
	await press( page, HOSTILE );
	await expect( page.locator( '.kit-dialog pre' ) ).toContainText( HOSTILE );
	await page.locator( '.kit-dialog a' ).click();
	await expect( page.getByLabel( 'Install id' ) ).toHaveValue(
		/^[\w-]{36}$/
	);

	await open( page, 'analytics' );
	await expect( figure( page, 'Events' ) ).toHaveText( '2' );
	await expect( page.locator( '.is-total' ) ).toContainText(
		'Not known yet'
	);
	await page.getByLabel( 'Platform', { exact: true } ).selectOption( 'iOS' );
	await expect( figure( page, 'Events' ) ).toHaveText( '1' );
	await expect( page.getByRole( 'link', { name: HOSTILE } ) ).toBeVisible();

	await press( page, 'Export CSV' );
	const download = page.waitForEvent( 'download' );
	await page.getByRole( 'menuitem', { name: 'Events' } ).click();
	expect( readFileSync( await ( await download ).path(), 'utf8' ) ).toBe(
		`\uFEFFname,count\r\n"'${ HOSTILE }",1\r\n`
	);

	await page.getByLabel( 'Period' ).selectOption( 'Custom' );
	await page
		.getByLabel( 'To', { exact: true } )
		.fill( await page.getByLabel( 'From', { exact: true } ).inputValue() );
	await expect( figure( page, 'Events' ) ).toHaveText( '0' );
	await page.reload();
	await expect( figure( page, 'Events' ) ).toHaveText( '0' );
} );

test( 'a flagged post links to its editor, and the policy guide has text about the app', async ( {
	site,
	visit,
} ) => {
	const page = await visit( site, 'admin' );
	await open( page, 'content-health' );
	await press( page, 'Check now' );
	await expect( page.getByText( 'Last full check' ) ).toBeVisible();
	await expect(
		page.getByRole( 'link', { name: 'Edit Hello world!' } )
	).toHaveAttribute( 'href', /post\.php\?post=1&action=edit$/ );

	const guide = await (
		await site.as( 'admin' )
	).fetch( '/wp-admin/options-privacy.php?tab=policyguide' );
	expect( guide.text ).toContain( 'We keep these records for 30 days' );
	expect( guide.text ).toContain(
		'<p>If the app fails, it sends us a report'
	);
} );

test( 'the filled tabs are accessible when dark and narrow', async ( {
	site,
	visit,
} ) => {
	await site.php( `
		$device = fn( $n ) => array( 'install_id' => wp_generate_uuid4(), 'platform' => $n % 2 ? 'ios' : 'android', 'app_version' => '0.0.1', 'os_version' => '1' );
		OMobile\\Runtime\\Services::get( OMobile\\Telemetry\\DemoHistory::class )->seed( array_map( $device, range( 1, 8 ) ) );
		OMobile\\Runtime\\Services::get( OMobile\\Analytics\\Rollup::class )->demo();
		do_action( 'omobile_check_content' );
	` );
	await newInstall( site ).rest( 'POST', `${ API }/crashes/report`, {
		message: HOSTILE.repeat( 10 ),
	} );
	const page = await visit( site, 'manager', {
		colorScheme: 'dark',
		viewport: { width: 390, height: 800 },
	} );

	for ( const tab of [
		'dashboard',
		'analytics',
		'telemetry',
		'content-health',
	] ) {
		await open( page, tab );
		await expect( page.locator( '.kit-state' ) ).toHaveCount( 0 );
		await expectNothingCutOff( page );
		await expectAccessible( page, '.kit-root' );
	}
} );
