import { join } from 'node:path';
import type { Page } from '@playwright/test';
import {
	clippedText,
	cutOffCells,
	expect,
	expectAccessible,
	expectNothingCutOff,
	openTab,
	seriousViolations,
	tabsOf,
	test,
	type TestSite,
} from '#e2e';
import { addSampleContent } from '../lifecycle/site-state';
import { API, bearing, newInstall, signIn } from './app';

const press = ( page: Page, name: string ) =>
	page.getByRole( 'button', { name, exact: true } ).click();
const field = ( page: Page, label: string ) =>
	page.getByRole( 'dialog' ).getByLabel( label, { exact: true } );

const open = ( page: Page, tab: string ) => openTab( page, 'omobile', tab );

async function rowAction( page: Page, row: string, action: string ) {
	await page
		.getByRole( 'row', { name: row } )
		.first()
		.getByRole( 'button', { name: 'Actions' } )
		.click();
	await page.getByRole( 'menuitem', { name: action } ).click();
}

async function addOwnContent( site: TestSite ) {
	await addSampleContent( site );
	await ( await site.as( 'admin' ) ).rest( 'DELETE', `${ API }/admin/demo` );
}

const PHONE = 360;

/** These have no list that could be empty. */
const NEVER_EMPTY = [ 'setup', 'settings', 'diagnostics', 'sdk' ];

/** Each tab as a manager sees it, in both themes and at both widths. SCREENSHOTS names a folder to keep the pictures in. */
async function checkEveryTab( page: Page, state: 'empty' | 'demo' ) {
	await open( page, 'dashboard' );
	const tabs = await tabsOf( page );
	expect( tabs ).toHaveLength( 23 );

	for ( const tab of tabs ) {
		await test.step( tab, async () => {
			await open( page, tab );
			if ( state === 'empty' && ! NEVER_EMPTY.includes( tab ) ) {
				expect
					.soft(
						await page
							.locator( '.kit-state p, .om-note' )
							.allInnerTexts(),
						`${ tab } says what it is for`
					)
					.toContainEqual( expect.stringMatching( /\w.{30,}/ ) );
			}
			if ( state === 'demo' ) {
				expect
					.soft(
						await page.locator( '.kit-state' ).allInnerTexts(),
						`${ tab } is filled`
					)
					.toEqual( [] );
			}
			// Each view differs from the one before in one way, and the last is as the first.
			for ( const next of [ 'theme', PHONE, 'theme', 1440 ] as const ) {
				const theme = await page
					.locator( 'body' )
					.getAttribute( 'data-kit-theme' );
				const view = `${ tab }-${ state }-${ page.viewportSize()!.width }-${ theme }`;
				await expectNothingCutOff( page );
				expect
					.soft( await clippedText( page, '.kit-main' ), view )
					.toEqual( [] );
				if ( page.viewportSize()!.width === PHONE ) {
					expect
						.soft( await cutOffCells( page, '.kit-main' ), view )
						.toEqual( [] );
				}
				// A theme changes only colours.
				expect
					.soft(
						await seriousViolations(
							page,
							'.kit-root',
							next === 'theme' ? undefined : 'color-contrast'
						),
						view
					)
					.toEqual( [] );
				if ( process.env.SCREENSHOTS ) {
					await page.screenshot( {
						path: join( process.env.SCREENSHOTS, `${ view }.png` ),
						fullPage: true,
					} );
				}
				await ( next === 'theme'
					? page
							.locator( '.kit-brand__theme' )
							.dispatchEvent( 'click' )
					: page.setViewportSize( { width: next, height: 900 } ) );
			}
		} );
	}
}

test( 'every tab explains itself when empty, is accessible and fits, with plain permalinks', async ( {
	site,
	visit,
} ) => {
	test.slow();
	await site.php( "update_option( 'permalink_structure', '' );" );

	await checkEveryTab( await visit( site, 'manager' ), 'empty' );
} );

test( 'every tab is accessible and fits with demo data, which is removed only after a question', async ( {
	site,
	visit,
} ) => {
	test.slow();
	await addSampleContent( site );
	// The demo makes up no users and no posts.
	await signIn( newInstall( site ) );
	await site.php( `
		wp_update_post( array( 'ID' => 1, 'post_title' => 'A post without an image' ) );
	` );
	const page = await visit( site, 'manager' );
	await checkEveryTab( page, 'demo' );

	// The demo's history starts half-way through the period before.
	await open( page, 'dashboard' );
	await expect(
		page.locator( '.kit-stat', { hasText: /^Sessions/ } )
	).toContainText( /Up from \d+$/ );

	await page.setViewportSize( { width: 390, height: 800 } );
	await press( page, 'Switch to the dark theme' );
	await open( page, 'segments' );
	await press( page, 'New segment' );
	await expectAccessible( page, '.kit-dialog' );
	await press( page, 'Cancel' );

	await open( page, 'demo' );
	await press( page, 'Remove demo data' );
	await expectAccessible( page, '.kit-dialog' );
	await page
		.getByRole( 'dialog' )
		.getByRole( 'button', { name: 'Remove demo data' } )
		.click();
	await press( page, 'Add demo data' );
	await expect( page.locator( '.kit-stat' ).first() ).toContainText(
		'Devices20'
	);
} );

test( 'a manager builds a segment, aims a flag at it, previews it and restores a snapshot', async ( {
	site,
	visit,
	browserErrors,
} ) => {
	await addOwnContent( site );
	const page = await visit( site, 'manager' );

	await open( page, 'segments' );
	await press( page, 'New segment' );
	await field( page, 'Name' ).fill( 'German' );
	await expect( page.getByRole( 'dialog' ) ).toContainText(
		'2 of 2 devices match'
	);
	await field( page, 'Locales' ).fill( 'de, fr_CH' );
	await field( page, 'Seen in the last (days)' ).fill( '7' );
	await expect( page.getByRole( 'dialog' ) ).toContainText(
		'1 of 2 devices matches'
	);
	await press( page, 'Save segment' );

	await open( page, 'flags' );
	await rowAction( page, 'home_layout', 'Edit' );
	await field( page, 'Audience' ).selectOption( 'German' );
	await field( page, 'Rollout (%)' ).fill( '150' );
	browserErrors.expect( /status of 400/ );
	await press( page, 'Save flag' );
	await expect( field( page, 'Rollout (%)' ) ).toHaveAccessibleDescription(
		/100/
	);
	await field( page, 'Rollout (%)' ).fill( '100' );
	await press( page, 'Save flag' );

	await open( page, 'devices' );
	await rowAction( page, 'Pixel 9', 'Preview config' );
	await press( page, 'Show' );
	await expect(
		page.getByRole( 'row', { name: 'home_layout' } )
	).toContainText( '"grid"The device is in its segment.' );
	await press( page, 'Close' );

	await open( page, 'snapshots' );
	await rowAction( page, 'Sample content', 'Compare and restore' );
	await expect(
		page.getByRole( 'region', { name: 'home_layout' } )
	).toContainText( 'segment_id' );
	await press( page, 'Restore' );
	await expect(
		page.getByRole( 'row', { name: 'Before restoring' } )
	).toBeVisible();

	await open( page, 'audit' );
	await page.getByRole( 'button', { name: 'flag.updated' } ).first().click();
	await expect( page.getByRole( 'dialog' ) ).toContainText( 'segment_id' );
} );

test( 'each editor saves what it was given unchanged, and deleting asks first', async ( {
	site,
	visit,
} ) => {
	await addOwnContent( site );
	const admin = await site.as( 'admin' );
	const page = await visit( site, 'manager', { timezoneId: 'Asia/Tokyo' } );
	await admin.rest( 'POST', `${ API }/admin/announcements`, {
		title: 'Timed',
		expires_at: '2099-01-01T00:00:00Z',
	} );

	for ( const [ tab, route, row, save ] of [
		[ 'announcements', 'announcements', 'Timed', 'Save announcement' ],
		[ 'versions', 'app-versions', '2.1.0', 'Save rule' ],
		[ 'devices', 'devices', 'Pixel 9', 'Save device' ],
		[ 'remote-config', 'remote-config', 'support', 'Save value' ],
	] ) {
		const stored = async () =>
			( await admin.rest( 'GET', `${ API }/admin/${ route }` ) ).body.map(
				( { updated_at, ...item } ) => item
			);
		const before = await stored();
		await open( page, tab );
		await rowAction( page, row, 'Edit' );
		await press( page, save );
		await expect( page.getByRole( 'dialog' ) ).toBeHidden();

		await rowAction( page, row, 'Delete' );
		expect( await stored() ).toEqual( before );
		await press( page, 'Delete' );
		await expect( page.getByRole( 'dialog' ) ).toBeHidden();
		expect( await stored() ).toHaveLength( before.length - 1 );
	}
} );

test( 'a manager makes and revokes a key, revokes a session and lifts a lock', async ( {
	site,
	visit,
} ) => {
	const install = newInstall( site );
	const app = bearing( install, ( await signIn( install ) ).access_token );
	for ( let attempt = 0; attempt < 5; attempt++ ) {
		await install.rest( 'POST', `${ API }/auth/login`, {
			username: 'member2',
			password: 'wrong',
		} );
	}
	const page = await visit( site, 'manager' );

	await open( page, 'api-keys' );
	await press( page, 'New key' );
	await field( page, 'Name' ).fill( 'Shop app' );
	await expect( field( page, 'Scope' ) ).toHaveValue( 'deploy' );
	await field( page, 'Scope' ).selectOption( 'app' );
	await press( page, 'Create key' );
	const keyed = bearing(
		install,
		await page.getByRole( 'dialog' ).locator( 'pre' ).innerText()
	);
	await press( page, 'Done' );
	expect( ( await keyed.rest( 'GET', `${ API }/config` ) ).status ).toBe(
		200
	);
	await rowAction( page, 'Shop app', 'Revoke' );
	await press( page, 'Revoke key' );
	await expect( page.getByRole( 'row', { name: 'Shop app' } ) ).toContainText(
		'Revoked'
	);
	expect( ( await keyed.rest( 'GET', `${ API }/config` ) ).status ).toBe(
		401
	);

	await open( page, 'auth' );
	await rowAction( page, 'First Member', 'Revoke' );
	await press( page, 'Revoke session' );
	await rowAction( page, 'Locked', 'Unlock' );
	await expect( page.locator( '.kit-toasts' ) ).toContainText( 'Unlocked.' );
	expect( ( await app.rest( 'GET', `${ API }/auth/me` ) ).status ).toBe(
		401
	);
	expect( await signIn( install, 'member2' ) ).toHaveProperty(
		'access_token'
	);
} );
