import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, type TestSite } from '#e2e';

const PHONE = '203.0.113.7';

/** Each plugin that has the button in Site Health, with its option. */
const PLUGINS = {
	OMobile: 'omobile_trusted_proxies',
	OForum: 'of_trusted_proxies',
};

const cloudflare = ( site: TestSite ) =>
	join( site.contentDir, 'mu-plugins/cloudflare.php' );

test.beforeEach( ( { site } ) =>
	writeFileSync(
		cloudflare( site ),
		`<?php $_SERVER['REMOTE_ADDR'] = '172.70.1.1'; $_SERVER['HTTP_X_FORWARDED_FOR'] = $_SERVER['HTTP_CF_CONNECTING_IP'] = '${ PHONE }';`
	)
);
test.afterEach( ( { site } ) => rmSync( cloudflare( site ) ) );

test( 'Diagnostics trusts Cloudflare in one click, and the administrator is told', async ( {
	site,
	visit,
} ) => {
	const page = await visit( site, 'manager' );
	await page.goto( '/wp-admin/admin.php?page=omobile&tab=diagnostics' );
	const attention = page.getByRole( 'region', { name: 'Needs attention' } );
	await expect( attention ).toContainText( 'came through 172.70.1.1' );

	await attention.getByRole( 'button', { name: 'Trust Cloudflare' } ).click();

	await expect(
		page.getByRole( 'region', { name: 'Passed' } )
	).toContainText( `coming from ${ PHONE }` );
	await site.guest.fetch( '/wp-cron.php' );
	await expect
		.poll( () => site.takeMail()[ 0 ]?.message )
		.toContain( 'omobile_trusted_proxies' );
} );

for ( const [ name, option ] of Object.entries( PLUGINS ) ) {
	test( `Site Health trusts Cloudflare for ${ name } in one click, and a forged link does not`, async ( {
		site,
	} ) => {
		const admin = await site.as( 'admin' );
		const siteHealth = async () =>
			( await admin.fetch( '/wp-admin/site-health.php' ) ).text;
		const trusted = () => site.php( `return get_option( '${ option }' );` );
		const action = `/wp-admin/admin-post.php?action=${ name.toLowerCase() }_trust_cloudflare`;
		const warning = `addresses from ${ name }`;

		const before = await siteHealth();
		expect( before ).toContain( warning );
		expect( ( await admin.fetch( action ) ).status ).toBe( 403 );
		expect( await trusted() ).toEqual( [] );

		const nonce = new RegExp(
			`${ name }_trust_cloudflare.{1,15}_wpnonce=(\\w+)`,
			'i'
		).exec( before )![ 1 ];
		await admin.fetch( `${ action }&_wpnonce=${ nonce }` );

		expect( await trusted() ).toContain( '172.64.0.0/13' );
		expect( await siteHealth() ).not.toContain( warning );
	} );
}
