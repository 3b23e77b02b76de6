/** The guards that every other test relies on really catch something. */
import { join } from 'node:path';
import { expect, installZips, test } from '#e2e';
import { contract } from '../../plugins/omobile/contract';
import { readIfPresent, write } from '../../tools/shell/files';
import { takeReplyFaults } from '../../tools/test/records';

test( 'a plugin’s warning, deprecation, database error and undeclared field are all noticed', async ( {
	newSite,
} ) => {
	const site = await newSite( { plugins: [] } );
	await installZips( site, [ 'omobile' ] );
	await site.host.activate( [ 'omobile' ] );
	const main = join( site.contentDir, 'plugins/omobile/omobile.php' );
	write(
		main,
		`${ readIfPresent( main ) }
		add_filter( 'rest_request_after_callbacks', function ( $response ) {
			$response->data[0]['secret'] = $undefined;
			trigger_error( 'An old way', E_USER_DEPRECATED );
			$response->data[0][ 1.5 ] = 1;
			$GLOBALS['wpdb']->query( 'SELECT nothing' );
			return $response;
		} );`
	);

	await (
		await site.as( 'admin' )
	).rest( 'GET', '/omobile/v1/admin/settings' );

	expect( site.takeLog().join( '\n' ) ).toMatch(
		/Undefined variable.*An old way.*Implicit conversion.*database error/s
	);
	expect( takeReplyFaults( site.contentDir, [ contract ] ) ).toEqual( [
		expect.stringContaining( 'fields that the contract does not declare' ),
	] );
} );

test( 'a test site cannot reach outside, and a console error is noticed', async ( {
	site,
	visit,
	browserErrors,
} ) => {
	expect(
		await site.php(
			"return ( new WP_Http() )->block_request( 'https://example.com/' );"
		)
	).toBe( true );

	const page = await visit( site, null );
	await page.evaluate( () => window.console.error( 'On purpose' ) );
	await expect
		.poll( () => browserErrors.unexpected )
		.toEqual( [ expect.stringContaining( 'On purpose' ) ] );
	browserErrors.expect( /On purpose/ );
} );
