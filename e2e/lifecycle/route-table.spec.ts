/** An HTTP request to one plugin does not register the other's routes. Nothing that WordPress or a plugin does may notice. */
import { join } from 'node:path';
import { expect, test } from '#e2e';
import { write } from '../../tools/shell/files';

const ONLOOKER = `<?php
$listed = fn() => array_values( array_intersect( array( '/omobile/v1/ping', '/omobile/v1/config', '/oforum/v1/rooms' ), array_keys( rest_get_server()->get_routes() ) ) );
add_action( 'rest_api_init', fn() => register_rest_route( 'other/v1', '/routes', array( 'permission_callback' => '__return_true', 'callback' => $listed ) ) );
add_filter( 'rest_post_dispatch', function ( $response ) use ( $listed ) {
	$response->header( 'X-Listed', implode( ' ', $listed() ) );
	if ( isset( $_SERVER['HTTP_X_ALSO'] ) ) {
		$response->header( 'X-Also', rest_do_request( $_SERVER['HTTP_X_ALSO'] )->get_status() );
	}
	return $response;
} );`;

const ALL = [ '/omobile/v1/ping', '/omobile/v1/config', '/oforum/v1/rooms' ];

test( 'a request gets its whole namespace, and indexes and other plugins get all', async ( {
	newSite,
} ) => {
	const site = await newSite();
	write( join( site.contentDir, 'mu-plugins/onlooker.php' ), ONLOOKER );
	const get = ( route: string ) => site.guest.rest( 'GET', route );

	for ( const [ path, listed ] of [
		[ '/omobile/v1/ping', '/omobile/v1/ping /omobile/v1/config' ],
		[ '/OMobile/v1/Ping/', '/omobile/v1/ping /omobile/v1/config' ],
		[ '/oforum/v1/rooms', '/oforum/v1/rooms' ],
	] as const ) {
		const { status, headers } = await get( path );
		expect( [ status, headers.get( 'x-listed' ) ] ).toEqual( [
			200,
			listed,
		] );
	}
	expect( ( await get( '/other/v1/routes' ) ).body ).toEqual( ALL );
	expect( Object.keys( ( await get( '/' ) ).body.routes ) ).toEqual(
		expect.arrayContaining( ALL )
	);
	expect(
		Object.keys( ( await get( '/omobile/v1/' ) ).body.routes )
	).toEqual( expect.arrayContaining( ALL.slice( 0, 2 ) ) );
	expect(
		( await site.guest.rest( 'OPTIONS', '/oforum/v1/rooms' ) ).body.methods
	).toEqual( expect.arrayContaining( [ 'GET', 'POST' ] ) );

	for ( const [ path, also ] of [
		[ '/omobile/v1/ping', '/oforum/v1/rooms' ],
		[ '/oforum/v1/rooms', '/oforum/v1/tags' ],
		[ '/oforum/v1/rooms', '/omobile/v1/ping' ],
	] as const ) {
		const { headers } = await site.guest
			.with( { 'X-Also': also } )
			.rest( 'GET', path );
		expect( headers.get( 'x-also' ), `${ also } in ${ path }` ).toBe(
			'200'
		);
	}
} );

test( 'OPTIONS and the index publish each route’s arguments, and the caller is still checked first', async ( {
	site,
} ) => {
	const options = await site.guest.rest( 'OPTIONS', '/oforum/v1/threads' );
	const index = await site.guest.rest( 'GET', '/oforum/v1' );

	for ( const { endpoints } of [
		options.body,
		index.body.routes[ '/oforum/v1/threads' ],
	] ) {
		expect(
			endpoints.find( ( { methods } ) => methods.includes( 'POST' ) ).args
		).toMatchObject( {
			title: { type: 'string', required: true, maxLength: 200 },
			type: { required: false, default: 'discussion' },
		} );
	}
	expect(
		( await site.guest.rest( 'POST', '/oforum/v1/threads', {} ) ).status
	).toBe( 401 );
} );
