import { randomUUID } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, type TestSite } from '#e2e';
import { API, bearing, newInstall, signIn } from './app';

const times = < Result >( count: number, call: () => Promise< Result > ) =>
	Promise.all( Array.from( { length: count }, call ) );

test( 'after five parallel refreshes, whichever reply is kept works after the window', async ( {
	site,
} ) => {
	const install = newInstall( site );
	const { refresh_token } = await signIn( install );

	const replies = await times( 5, () =>
		install.rest( 'POST', `${ API }/auth/refresh`, { refresh_token } )
	);
	await site.php(
		`global $wpdb; $wpdb->query( "UPDATE $wpdb->omobile_refresh_tokens SET consumed_at = '" . gmdate( 'Y-m-d H:i:s', time() - 31 ) . "' WHERE consumed_at IS NOT NULL" );`
	);

	expect( replies.map( ( { status } ) => status ) ).toEqual( [
		200, 200, 200, 200, 200,
	] );
	for ( const { body } of replies ) {
		expect(
			(
				await bearing( install, body.access_token ).rest(
					'GET',
					`${ API }/auth/me`
				)
			).status
		).toBe( 200 );
		expect(
			(
				await install.rest( 'POST', `${ API }/auth/refresh`, {
					refresh_token: body.refresh_token,
				} )
			).status
		).toBe( 200 );
	}
	expect(
		(
			await install.rest( 'POST', `${ API }/auth/refresh`, {
				refresh_token,
			} )
		).body.code
	).toBe( 'omobile_token_reused' );
} );

test( 'twenty parallel wrong passwords get five checks', async ( { site } ) => {
	const replies = await times( 20, () =>
		newInstall( site ).rest( 'POST', `${ API }/auth/login`, {
			username: 'member',
			password: 'wrong',
		} )
	);

	expect( replies.map( ( { status } ) => status ).sort() ).toEqual( [
		...Array( 5 ).fill( 401 ),
		...Array( 15 ).fill( 429 ),
	] );
} );

test( 'five parallel refreshes with one request id can each be repeated after the window', async ( {
	site,
} ) => {
	const install = newInstall( site );
	const { refresh_token } = await signIn( install );
	const request_id = randomUUID();
	const refresh = () =>
		install.rest( 'POST', `${ API }/auth/refresh`, {
			refresh_token,
			request_id,
		} );

	const lost = await times( 5, refresh );
	await site.php(
		`global $wpdb; $wpdb->query( "UPDATE $wpdb->omobile_refresh_tokens SET consumed_at = '2020-01-01 00:00:00' WHERE consumed_at IS NOT NULL" ); do_action( 'omobile_prune_auth_sessions' );`
	);
	const replies = [ ...lost, ...( await times( 5, refresh ) ) ];

	expect( replies.map( ( { status } ) => status ) ).toEqual(
		Array( 10 ).fill( 200 )
	);
	expect(
		new Set( replies.map( ( { body } ) => body.refresh_token ) ).size
	).toBe( 1 );
} );

test.describe( 'two sign-ups at once', () => {
	const slowPlugin = ( site: TestSite ) =>
		join( site.contentDir, 'mu-plugins/slow-sign-up.php' );

	// The pause lies between core's own check and its insert, so the two requests always meet there.
	test.beforeEach( async ( { site } ) => {
		await site.php( "update_option( 'users_can_register', 1 );" );
		writeFileSync(
			slowPlugin( site ),
			"<?php add_filter( 'wp_pre_insert_user_data', function ( $data ) { usleep( 500000 ); return $data; } );"
		);
	} );
	test.afterEach( ( { site } ) => rmSync( slowPlugin( site ) ) );

	const signUp = async ( site: TestSite, ...accounts: string[][] ) => {
		const replies = await Promise.all(
			accounts.map( ( [ username, email ] ) =>
				newInstall( site ).rest( 'POST', `${ API }/auth/signup`, {
					username,
					email,
					password: 'a long password',
				} )
			)
		);

		return replies.map( ( { status } ) => status ).sort();
	};
	const slugs = ( site: TestSite ) =>
		site.php(
			"return wp_list_pluck( get_users( 'search=*@twin.test&orderby=ID' ), 'user_nicename' );"
		);

	for ( const [ shared, second ] of Object.entries( {
		everything: [ 'twin', 'a@twin.test' ],
		'a username': [ 'TWIN', 'b@twin.test' ],
		'an email address': [ 'other', 'A@Twin.test' ],
	} ) ) {
		test( `that share ${ shared } make one account`, async ( { site } ) => {
			expect(
				await signUp( site, [ 'twin', 'a@twin.test' ], second )
			).toEqual( [ 201, 409 ] );
			expect( await slugs( site ) ).toHaveLength( 1 );
		} );
	}

	test( 'whose names make one slug get a slug each', async ( { site } ) => {
		expect(
			await signUp(
				site,
				[ 'a twin', 'a@twin.test' ],
				[ 'a.twin', 'b@twin.test' ]
			)
		).toEqual( [ 201, 201 ] );
		expect( await slugs( site ) ).toEqual( [ 'a-twin', 'a-twin-2' ] );
	} );
} );
