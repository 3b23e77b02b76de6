import type { Page } from '@playwright/test';
import { expect, installZips, openTab, tabsOf, test } from '#e2e';
import { addSampleContent } from '../lifecycle/site-state';
import { PLUGINS } from '../../tools/shell/paths';

/** Names, which no language changes. */
const NAMES = /^(Expo|Flutter|FCM|APNs|Sentry)$/;

const untranslated = async ( page: Page, selector: string ) =>
	( await page.locator( selector ).allTextContents() ).filter(
		( text ) =>
			/\p{L}/u.test( text ) &&
			! text.includes( '«' ) &&
			! NAMES.test( text )
	);

test( 'a translation made from each zip’s .pot file reaches the PHP, every admin tab and the forum', async ( {
	newSite,
	visit,
} ) => {
	const site = await newSite( {
		plugins: [],
		constants: { WPLANG: 'fr_FR' },
	} );
	await installZips( site );
	await site.host.activate( PLUGINS );
	// The translation puts each message between « and ».
	await site.php( `
		require_once ABSPATH . WPINC . '/pomo/po.php';
		require_once ABSPATH . WPINC . '/pomo/mo.php';
		wp_mkdir_p( WP_CONTENT_DIR . '/languages/plugins' );
		foreach ( array( 'omobile', 'oforum' ) as $slug ) {
			$template = new PO();
			$template->import_from_file( WP_PLUGIN_DIR . "/$slug/languages/$slug.pot" );
			$mo = new MO();
			foreach ( $template->entries as $entry ) {
				$entry->translations = $entry->is_plural ? array( "«{$entry->singular}»", "«{$entry->plural}»" ) : array( "«{$entry->singular}»" );
				$mo->add_entry( $entry );
			}
			$mo->export_to_file( WP_CONTENT_DIR . "/languages/plugins/$slug-fr_FR.mo" );
		}
		wp_cache_flush();
		delete_option( 'WPLANG' );
	` );
	const page = await visit( site, 'admin' );

	for ( const slug of PLUGINS ) {
		await openTab( page, slug, 'settings' );
		for ( const tab of await tabsOf( page ) ) {
			await openTab( page, slug, tab );
			const texts =
				'.kit-root :is(.kit-tabs a, h2, h3, label, dt, .kit-heading p, .kit-state p, .kit-actions button, .om-findings li)';
			expect
				.soft( await untranslated( page, texts ), `${ slug } ${ tab }` )
				.toEqual( [] );
		}
	}

	expect(
		( await site.guest.rest( 'GET', '/omobile/v1/auth/me' ) ).body.message
	).toMatch( /^«This needs a signed-in user/ );

	await addSampleContent( site );
	// The loader draws the first button, PHP the second, and React the third.
	await page.goto( '/forum/' );
	await expect(
		page.getByRole( 'button', { name: '«Keyboard shortcuts»' } )
	).toBeVisible();
	await page.getByRole( 'button', { name: '«+ New Thread»' } ).click();
	await expect(
		page.getByRole( 'button', { name: '«Post thread»' } )
	).toBeVisible();
} );
