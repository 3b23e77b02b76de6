import { expect, expectAccessible, expectNothingCutOff, test } from '#e2e';

const APPS = [
	{ slug: 'omobile', storageKey: 'omobile_theme', dark: 'body.omobile-dark' },
	{ slug: 'oforum', storageKey: 'of_admin_theme', dark: '#of-wrap.of-dark' },
];

for ( const { slug, storageKey, dark } of APPS ) {
	test( `${ slug }: the tab is in the URL and the theme is remembered`, async ( {
		site,
		visit,
	} ) => {
		const page = await visit( site, 'admin' );
		const current = page.locator( '.kit-tabs [aria-current="page"]' );

		await page.goto( `/wp-admin/admin.php?page=${ slug }&tab=no-such-tab` );
		await expect( page.locator( '.kit-brand' ) ).toContainText(
			/v\d+\.\d+\.\d+/
		);
		const first = await current.innerText();

		await page
			.locator( '.kit-tabs' )
			.getByRole( 'link', { name: 'Settings' } )
			.click();
		await expect( page ).toHaveURL(
			new RegExp( `page=${ slug }&tab=settings$` )
		);
		await expect( page.getByLabel( 'Trusted proxies' ) ).toBeVisible();
		await expectAccessible( page, '.kit-root' );

		await page
			.getByRole( 'button', { name: 'Switch to the dark theme' } )
			.click();
		await page.reload();
		await expect( current ).toHaveText( 'Settings' );
		await expect( page.locator( dark ) ).toBeAttached();
		expect(
			await page.evaluate(
				( key ) => window.localStorage.getItem( key ),
				storageKey
			)
		).toBe( 'dark' );
		await expect( page.getByLabel( 'Trusted proxies' ) ).toBeVisible();
		await expectAccessible( page, '.kit-root' );

		await page.setViewportSize( { width: 390, height: 800 } );
		await expectNothingCutOff( page );

		await page.goBack();
		await expect( current ).toHaveText( first );
	} );

	test( `${ slug }: its app loads on its own page only`, async ( {
		site,
	} ) => {
		const admin = await site.as( 'admin' );

		expect(
			( await admin.fetch( `/wp-admin/admin.php?page=${ slug }` ) ).text
		).toContain( `/${ slug }/build/admin/` );
		expect(
			( await admin.fetch( '/wp-admin/plugins.php' ) ).text
		).not.toContain( `/${ slug }/build/` );
		expect(
			(
				await (
					await site.as( 'member' )
				).fetch( `/wp-admin/admin.php?page=${ slug }` )
			).status
		).toBe( 403 );
	} );
}

test( 'wp-admin’s menu leads to each group, and every tab can be found by name', async ( {
	site,
	visit,
} ) => {
	const page = await visit( site, 'manager' );
	const submenu = page.locator( '#toplevel_page_omobile .wp-submenu' );
	const openTab = page.locator( '.kit-tabs [aria-current="page"]' );
	const found = page.locator( '.kit-all-tabs a' );
	await page.goto( '/wp-admin/admin.php?page=omobile' );

	await expect( submenu.getByRole( 'link' ) ).toHaveText( [
		'Overview',
		'App',
		'Push',
		'Backend',
		'Monitoring',
		'Auth',
		'System',
	] );
	await submenu.getByRole( 'link', { name: 'Backend' } ).click();
	await expect( openTab ).toHaveText( 'Flags' );
	await expect( submenu.locator( 'a.current' ) ).toHaveText( 'Backend' );

	await page.getByRole( 'button', { name: 'All tabs' } ).click();
	await expect( found ).toHaveText(
		await page.locator( '.kit-tabs a' ).allInnerTexts()
	);
	await expectAccessible( page, '.kit-all-tabs' );
	await page.keyboard.type( 'WEBH' );
	await expect( found ).toHaveText( [ 'Webhooks' ] );
	await page.keyboard.press( 'Enter' );

	await expect( openTab ).toHaveText( 'Webhooks' );
	await expect( found ).toHaveCount( 0 );
	await expect( submenu.locator( 'a.current' ) ).toHaveText( 'System' );
} );

test( 'a screen that cannot load says why, and loads on a second try', async ( {
	site,
	visit,
	browserErrors,
} ) => {
	const page = await visit( site, 'admin' );
	browserErrors.expect( /status of 502/ );
	await page.route( /v1\/admin\/settings/, ( route ) =>
		route.fulfill( { status: 502, body: '<h1>Bad Gateway</h1>' } )
	);

	await page.goto( '/wp-admin/admin.php?page=omobile&tab=settings' );
	await expect( page.locator( '.kit-error' ) ).toContainText( 'status 502' );

	await page.unrouteAll();
	await page.getByRole( 'button', { name: 'Try again' } ).click();
	await expect( page.getByLabel( 'Trusted proxies' ) ).toBeVisible();
} );

test( 'a refused save keeps what was typed and points at the field', async ( {
	site,
	visit,
	browserErrors,
} ) => {
	const page = await visit( site, 'admin' );
	const field = page.getByLabel( 'Trusted proxies' );
	browserErrors.expect( /status of 400/ );

	await page.goto( '/wp-admin/admin.php?page=omobile&tab=settings' );
	await field.fill( '10.0.0.1, <b>balancer</b>' );
	await page.getByRole( 'button', { name: 'Save settings' } ).click();

	await expect( field ).toBeFocused();
	await expect( field ).toHaveValue( '10.0.0.1, <b>balancer</b>' );
	await expect( field ).toHaveAccessibleDescription(
		/“<b>balancer<\/b>” is not an IP address/
	);
} );

test( 'a manager saves with plain permalinks, after the nonce has expired', async ( {
	site,
	visit,
	browserErrors,
} ) => {
	await site.php( "update_option( 'permalink_structure', '' );" );
	const page = await visit( site, 'manager' );
	await page.goto( '/wp-admin/admin.php?page=omobile&tab=settings' );
	await page.getByLabel( 'Trusted proxies' ).fill( '10.0.0.1, 10.0.1.0/24' );

	browserErrors.expect( /status of 403/ );
	await page.route(
		/rest_route/,
		( route ) =>
			route.continue( {
				headers: {
					...route.request().headers(),
					'x-wp-nonce': 'expired',
				},
			} ),
		{ times: 1 }
	);
	await page.getByRole( 'button', { name: 'Save settings' } ).click();

	await expect( page.locator( '.kit-toasts' ) ).toContainText(
		'Settings saved.'
	);
	expect(
		await site.php( "return get_option( 'omobile_trusted_proxies' );" )
	).toEqual( [ '10.0.0.1', '10.0.1.0/24' ] );
} );

test( 'the admin app is translated from the plugin’s .mo file, and mirrored for a right-to-left language', async ( {
	newSite,
	visit,
} ) => {
	const site = await newSite( { constants: { WPLANG: 'ar' } } );
	await site.php( `
		require_once ABSPATH . WPINC . '/pomo/mo.php';
		wp_mkdir_p( WP_CONTENT_DIR . '/languages/plugins' );
		$catalogues = array(
			'ar' => array( array( 'singular' => 'ltr', 'context' => 'text direction', 'translations' => array( 'rtl' ) ) ),
			'plugins/omobile-ar' => array(
				array( 'singular' => 'Save settings', 'translations' => array( 'حفظ' ) ),
				array( 'singular' => 'Trusted proxies', 'translations' => array( 'الوكلاء' ) ),
			),
		);
		foreach ( $catalogues as $name => $entries ) {
			$mo = new MO();
			array_map( array( $mo, 'add_entry' ), $entries );
			$mo->export_to_file( WP_CONTENT_DIR . "/languages/$name.mo" );
		}
		wp_cache_flush();
		delete_option( 'WPLANG' );
	` );
	const page = await visit( site, 'admin' );

	await page.goto( '/wp-admin/admin.php?page=omobile&tab=settings' );

	await expect( page.getByRole( 'button', { name: 'حفظ' } ) ).toBeVisible();
	await expect( page.getByLabel( 'الوكلاء' ) ).toBeVisible();
	await expect( page.locator( '#omobile-admin-rtl-css' ) ).toBeAttached();
	await expectNothingCutOff( page );
} );
