import { join } from 'node:path';
import { expect, test } from '#e2e';
import { readIfPresent, write } from '../../tools/shell/files';
import { API, bearing, newInstall, signIn } from './app';

test( '/config answers 304 until something changes', async ( { site } ) => {
	const install = newInstall( site );
	const app = bearing( install, ( await signIn( install ) ).access_token );
	const cached = app.with( {
		'If-None-Match': (
			await app.rest( 'GET', `${ API }/config` )
		).headers.get( 'etag' ),
	} );

	expect( await cached.rest( 'GET', `${ API }/config` ) ).toMatchObject( {
		status: 304,
		text: '',
	} );
	await (
		await site.as( 'admin' )
	).rest( 'PUT', `${ API }/admin/remote-config`, {
		key: 'limit',
		type: 'number',
		value: 3,
	} );
	expect(
		( await cached.rest( 'GET', `${ API }/config` ) ).body.remote_config
	).toEqual( { limit: 3 } );
} );

test( '/config with 50 flags adds at most 5 queries to an empty route before it answers', async ( {
	newSite,
} ) => {
	const site = await newSite( { constants: { SAVEQUERIES: true } } );
	write(
		join( site.contentDir, 'mu-plugins/list-queries.php' ),
		`<?php
		add_action( 'rest_api_init', fn() => register_rest_route( 'test', '/empty', array( 'callback' => '__return_true', 'permission_callback' => '__return_true' ) ) );
		add_action( 'shutdown', fn() => file_put_contents( WP_CONTENT_DIR . '/queries.json', json_encode( array_column( $GLOBALS['wpdb']->queries, 0 ) ) ), 999 );`
	);
	const admin = await site.as( 'admin' );
	const segment = (
		await admin.rest( 'POST', `${ API }/admin/segments`, {
			name: 'English',
			rules: { locale: 'en' },
		} )
	).body;
	for ( let n = 0; n < 50; n++ ) {
		await admin.rest( 'POST', `${ API }/admin/flags`, {
			key: `flag_${ n }`,
			type: 'boolean',
			value: true,
			rollout_pct: 50,
			segment_id: n % 5 ? null : segment.id,
		} );
	}
	const install = newInstall( site );
	const app = bearing( install, ( await signIn( install ) ).access_token );
	const queries = async ( caller, route ): Promise< string[] > => {
		await caller.rest( 'GET', route );
		expect( ( await caller.rest( 'GET', route ) ).status ).toBe( 200 );
		return JSON.parse(
			readIfPresent( join( site.contentDir, 'queries.json' ) )
		);
	};

	const floor = await queries( site.guest, '/test/empty' );
	const config = await queries(
		app,
		`${ API }/config?platform=ios&version=2.1`
	);

	expect(
		config.length - floor.length,
		config.join( '\n' )
	).toBeLessThanOrEqual( 5 );
} );

test( 'WP-CLI makes a working key and a snapshot, and names what is wrong', async ( {
	site,
} ) => {
	const { stdout } = await site.wp(
		'omobile',
		'create-api-key',
		'--name=My App',
		'--porcelain'
	);
	const script = bearing( site.guest, stdout.trim() );

	expect(
		( await site.wp( 'omobile', 'snapshot', '--label=Before 2.1' ) ).code
	).toBe( 0 );
	expect(
		( await script.rest( 'GET', `${ API }/admin/snapshots` ) ).body
	).toMatchObject( [ { label: 'Before 2.1' } ] );
	expect(
		( await script.rest( 'GET', `${ API }/admin/api-keys` ) ).body
	).toMatchObject( [ { name: 'My App', scope: 'manage' } ] );
	expect(
		await site.wp( 'omobile', 'create-api-key', '--name=x', '--scope=root' )
	).toMatchObject( { code: 1, stderr: expect.stringContaining( 'scope' ) } );
} );
