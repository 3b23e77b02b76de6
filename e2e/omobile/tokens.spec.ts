import { join } from 'node:path';
import { decodeJwt, jwtVerify, SignJWT, UnsecuredJWT } from 'jose';
import { expect, test } from '#e2e';
import { write } from '../../tools/shell/files';
import { API, bearing, newInstall, signIn } from './app';

const SECRET = 'a secret that only this test site has';
const key = ( text: string ) => new TextEncoder().encode( text );

test( 'tokens verify in jose, and only a sound one of this site is accepted', async ( {
	newSite,
} ) => {
	const site = await newSite( {
		multisite: true,
		constants: { OMOBILE_JWT_SECRET: SECRET },
	} );
	await site.php(
		"add_user_to_blog( wpmu_create_blog( DOMAIN_CURRENT_SITE, '/second/', 'Second', 1 ), username_exists( 'member' ), 'subscriber' );"
	);
	const install = newInstall( site );
	const tokens = await signIn( install );
	const { payload } = await jwtVerify( tokens.access_token, key( SECRET ), {
		algorithms: [ 'HS256' ],
	} );
	const signed = ( claims, secret = SECRET ) =>
		new SignJWT( { ...payload, ...claims } )
			.setProtectedHeader( { alg: 'HS256' } )
			.sign( key( secret ) );
	const outcome = async ( token: string, path = '' ) =>
		(
			await bearing( install, token ).fetch(
				`${ path }/wp-json${ API }/auth/me`
			)
		).body.code ?? 'accepted';

	expect( [
		payload.exp - payload.iat,
		tokens.expires_in,
		decodeJwt( tokens.refresh_token ).exp - payload.iat > 29 * 86_400,
	] ).toEqual( [ 900, 900, true ] );
	expect( await outcome( await signed( {} ) ) ).toBe( 'accepted' );
	expect( await outcome( new UnsecuredJWT( payload ).encode() ) ).toBe(
		'omobile_token_invalid'
	);
	expect( await outcome( await signed( {}, 'another key' ) ) ).toBe(
		'omobile_token_invalid'
	);
	expect( await outcome( tokens.refresh_token ) ).toBe(
		'omobile_token_invalid'
	);
	expect( await outcome( await signed( { exp: payload.iat - 1 } ) ) ).toBe(
		'omobile_token_expired'
	);
	expect( await outcome( tokens.access_token, '/second' ) ).toBe(
		'omobile_token_invalid'
	);
	expect(
		(
			await install.rest( 'POST', `${ API }/auth/refresh`, {
				refresh_token: tokens.access_token,
			} )
		).status
	).toBe( 401 );
} );

test( 'other credentials work as before, and ours only where the owner says', async ( {
	newSite,
} ) => {
	const site = await newSite();
	write(
		join( site.contentDir, 'mu-plugins/other-bearer.php' ),
		"<?php add_filter( 'determine_current_user', fn( $id ) => 'Bearer their.own.token' === ( $_SERVER['HTTP_AUTHORIZATION'] ?? '' ) ? 1 : $id, 30 );"
	);
	const password = await site.php(
		"return WP_Application_Passwords::create_new_application_password( 1, array( 'name' => 'Script' ) )[0];"
	);
	const admin = await site.as( 'admin' );

	for ( const caller of [
		admin,
		site.guest.with( {
			Authorization: `Basic ${ btoa( `admin:${ password }` ) }`,
		} ),
		bearing( site.guest, 'their.own.token' ),
	] ) {
		expect(
			( await caller.rest( 'GET', '/wp/v2/users/me' ) ).body.id
		).toBe( 1 );
		expect(
			( await caller.rest( 'GET', `${ API }/admin/flags` ) ).status
		).toBe( 200 );
	}

	const install = newInstall( site );
	const { access_token, user } = await signIn( install );
	expect(
		(
			await bearing( install, access_token ).rest(
				'GET',
				'/wp/v2/users/me'
			)
		).status
	).toBe( 401 );
	await admin.rest( 'PUT', `${ API }/admin/settings`, {
		omobile_token_namespaces: [ 'wp/v2' ],
	} );
	expect(
		(
			await bearing( install, access_token ).rest(
				'GET',
				'/wp/v2/users/me'
			)
		).body.id
	).toBe( user.id );
	expect(
		(
			await install
				.with( { 'X-Om-Authorization': `Bearer ${ access_token }` } )
				.fetch( `/?rest_route=${ API }/auth/me` )
		).body.id
	).toBe( user.id );
} );
