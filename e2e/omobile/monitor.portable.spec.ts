import { join } from 'node:path';
import { expect, test } from '#e2e';
import { remove, write } from '../../tools/shell/files';
import { API, bearing, newInstall } from './app';

/** Another plugin's namespace, which asks to be logged. */
const SHOP = `<?php
add_filter( 'omobile_monitored_namespaces', fn( $names ) => array( ...$names, 'shop/v1' ) );
add_action( 'rest_api_init', fn() => register_rest_route( 'shop/v1', '/orders/(?P<number>(a|b)\\d+)', array(
	'permission_callback' => '__return_true',
	'callback'            => fn( $request ) => 'b1' === $request['number'] ? missing_function() : rest_do_request( '/omobile/v1/content/posts' )->get_status(),
) ) );`;

test( 'each request is logged once under its route, without its query, and is in the figures before and after it is summed up', async ( {
	site,
} ) => {
	const admin = await site.as( 'admin' );
	const get = async ( path: string ) =>
		( await admin.rest( 'GET', `${ API }/admin/${ path }` ) ).body;
	const app = newInstall( site );
	const plugin = join( site.contentDir, 'mu-plugins/shop.php' );

	await app.rest( 'GET', `${ API }/content/posts/1?token=secret` );
	await app.fetch( `/?rest_route=${ API }/content/posts/999999` );
	await bearing( app, 'omk_wrong' ).rest(
		'POST',
		`${ API }/devices/register`,
		{}
	);
	await app.rest( 'GET', `${ API }/größe` );
	await app.rest( 'OPTIONS', `${ API }/config` );
	await app.rest( 'GET', '/wp/v2/types' );
	write( plugin, SHOP );
	try {
		await app.rest( 'GET', '/shop/v1/orders/a1' );
		await app.rest( 'GET', '/shop/v1/orders/b1' );
	} finally {
		remove( plugin );
	}
	expect( site.takeLog().join() ).toContain( 'missing_function' );

	const log = ( await get( 'api-log?traffic=app' ) ).reverse();
	expect(
		log.map( ( { method, route, path, status } ) => [
			method,
			route,
			path,
			status,
		] )
	).toEqual( [
		[
			'GET',
			`${ API }/content/posts/{id}`,
			`${ API }/content/posts/1`,
			200,
		],
		[
			'GET',
			`${ API }/content/posts/{id}`,
			`${ API }/content/posts/999999`,
			404,
		],
		[
			'POST',
			`${ API }/devices/register`,
			`${ API }/devices/register`,
			401,
		],
		[ 'GET', '', `${ API }/gr%C3%B6%C3%9Fe`, 404 ],
		[ 'GET', '/shop/v1/orders/{number}', '/shop/v1/orders/a1', 200 ],
		[ 'GET', '/shop/v1/orders/{number}', '/shop/v1/orders/b1', 500 ],
	] );
	expect( log.slice( 3 ).map( ( { error_code } ) => error_code ) ).toEqual( [
		'rest_no_route',
		'',
		'php_fatal_error',
	] );
	expect( log[ 0 ].duration_ms ).toBeGreaterThan( 0 );
	expect( await get( 'api-log?traffic=admin' ) ).toMatchObject( [
		{ route: `${ API }/admin/api-log` },
	] );
	expect( await get( 'api-log?outcome=server_error' ) ).toHaveLength( 1 );

	const { total, routes } = await get( 'api-monitor?traffic=app&hours=1' );
	expect( total ).toMatchObject( {
		requests: 6,
		client_errors: 3,
		server_errors: 1,
		error_rate_pct: 66.67,
	} );

	await site.php( `
		global $wpdb;
		$wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->omobile_api_log} SET created_at = %s", gmdate( 'Y-m-d H:i:s', time() - 20 * DAY_IN_SECONDS ) ) );
		do_action( 'omobile_prune_api_log' );
	` );
	expect( await get( 'api-log' ) ).toEqual( [] );
	expect( await get( 'api-monitor?traffic=app&hours=720' ) ).toMatchObject( {
		total,
		routes,
	} );
} );
