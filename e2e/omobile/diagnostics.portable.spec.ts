import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, type TestSite } from '#e2e';
import { API } from './app';

const hostFile = ( site: TestSite ) =>
	join( site.contentDir, 'mu-plugins/host.php' );

test.afterEach( ( { site } ) => rmSync( hostFile( site ), { force: true } ) );

test( 'the site’s request to itself shows what the host does to its headers', async ( {
	site,
} ) => {
	const admin = await site.as( 'admin' );
	const onHost = async ( php: string ) => {
		writeFileSync( hostFile( site ), `<?php ${ php }` );
		const [ { status, title } ] = (
			await admin.rest( 'GET', `${ API }/admin/diagnostics/connection` )
		).body;

		return `${ status }: ${ title }`;
	};
	const strip = "unset( $_SERVER['HTTP_AUTHORIZATION'] );";

	expect( await onHost( '' ) ).toMatch( /^good/ );
	expect( await onHost( strip ) ).toBe(
		'warning: The server strips the Authorization header'
	);
	expect(
		await onHost(
			`$_SERVER['REDIRECT_HTTP_AUTHORIZATION'] = $_SERVER['HTTP_AUTHORIZATION'] ?? ''; ${ strip }`
		)
	).toMatch( /^good/ );
	expect(
		await onHost(
			`${ strip } unset( $_SERVER['HTTP_X_OM_AUTHORIZATION'] );`
		)
	).toMatch( /^critical: The app’s headers/ );
	expect(
		await onHost(
			"add_filter( 'rest_authentication_errors', fn( $result ) => is_user_logged_in() ? $result : new WP_Error( 'closed', 'Closed', array( 'status' => 401 ) ) );"
		)
	).toMatch( /^critical: Something else answers/ );
} );

test( 'a lost table is found in Diagnostics, Site Health and WP-CLI, and repaired', async ( {
	site,
	visit,
} ) => {
	await site.php(
		'global $wpdb; $wpdb->query( "DROP TABLE {$wpdb->omobile_push_queue}" );'
	);
	const page = await visit( site, 'manager' );

	await page.goto( '/wp-admin/admin.php?page=omobile&tab=diagnostics' );
	const attention = page.getByRole( 'region', { name: 'Needs attention' } );
	await expect( attention ).toContainText( 'omobile_push_queue' );
	expect( await site.wp( 'omobile', 'status' ) ).toMatchObject( {
		code: 1,
		stderr: expect.stringContaining( 'wp omobile repair' ),
	} );
	expect(
		(
			await (
				await site.as( 'admin' )
			).fetch( '/wp-admin/site-health.php' )
		).text
	).toContain( 'Tables are missing or incomplete' );

	await attention.getByRole( 'button', { name: 'Repair' } ).click();
	await expect(
		page.getByRole( 'region', { name: 'Passed' } )
	).toContainText( 'The tables are complete' );
	await expect(
		page.getByRole( 'region', { name: 'Queues' } )
	).toBeVisible();
} );
