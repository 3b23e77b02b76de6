import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jwtVerify } from 'jose';
import { expect } from '#e2e';
import { toPhp } from '../../tools/compiler/emit/php';
import { apnsCredentials, apnsKeys, serviceAccount } from '../stand-ins';
import { test, token } from './push-owner';

test.afterEach( ( { site } ) => site.host.configure() );

test( '1,000 ES256 signatures in a row verify', async ( { site } ) => {
	const jwts = await site.php< string[] >( `
		$apns = OMobile\\Runtime\\Services::get( OMobile\\PushDrivers\\Providers\\Apns::class );
		return array_map( fn() => $apns->bearer( ${ toPhp( apnsCredentials ) } ), range( 1, 1000 ) );` );

	const verified = await Promise.all(
		jwts.map( ( jwt ) =>
			jwtVerify( jwt, apnsKeys.publicKey, {
				algorithms: [ 'ES256' ],
				issuer: apnsCredentials.team_id,
			} )
		)
	);

	expect( [ verified.length, new Set( jwts ).size ] ).toEqual( [
		1000, 1000,
	] );
} );

test( 'credentials that the provider refuses are not saved, and the earlier ones stay', async ( {
	owner,
	providers,
} ) => {
	await owner.connect();
	providers.expo.accessToken = 'right';
	const refusal = async ( driver: string, fields: object ) => {
		const { status, body } = await owner.admin.rest(
			'PUT',
			`/omobile/v1/admin/push-drivers/${ driver }`,
			fields
		);

		return `${ status } ${ body.data.reason }`;
	};

	expect(
		await refusal( 'fcm', {
			service_account: serviceAccount( { foreign: true } ),
		} )
	).toBe( '400 ServiceAccountRefused' );
	expect( await refusal( 'apns', { team_id: 'OTHER12345' } ) ).toBe(
		'400 InvalidProviderToken'
	);
	expect( await refusal( 'apns', { bundle_id: 'com.example.other' } ) ).toBe(
		'400 TopicDisallowed'
	);
	expect( await refusal( 'expo', { access_token: 'wrong' } ) ).toBe(
		'400 UNAUTHORIZED'
	);
	expect(
		providers.all.flatMap( ( { violations } ) => violations.splice( 0 ) )
	).toEqual( [
		'signature verification failed',
		'InvalidProviderToken',
		'TopicDisallowed',
	] );

	await owner.addDevices( [ token.fcm( 1 ), token.apns( 1 ) ] );
	await owner.queue();
	await owner.cron();
	expect( providers.all.flatMap( ( { tokens } ) => tokens ) ).toEqual( [
		token.fcm( 1 ),
		token.apns( 1 ),
	] );
} );

test( 'no key or bearer token can be read in the database or in a reply', async ( {
	owner,
	providers,
	site,
} ) => {
	const replies = [
		await owner.api( 'PUT', 'push-drivers/fcm', {
			service_account: serviceAccount(),
		} ),
		await owner.api( 'PUT', 'push-drivers/apns', apnsCredentials ),
		await owner.api( 'PUT', 'push-drivers/expo', {
			access_token: 'expo-secret',
		} ),
	];
	expect( replies ).toMatchObject(
		Array( 3 ).fill( { status: 'ready', saved: true, unchecked: null } )
	);
	await owner.addDevices( [
		token.fcm( 1 ),
		token.apns( 1 ),
		token.expo( 1 ),
	] );
	await owner.queue();
	await owner.cron();

	const bearers = providers.all.flatMap( ( { received } ) =>
		received.map( ( { headers } ) => headers.authorization!.slice( -11 ) )
	);
	const keyParts = [
		apnsCredentials.key,
		JSON.parse( serviceAccount() ).private_key,
	].map( ( pem ) => /[A-Za-z0-9]{16}/.exec( pem.slice( 80 ) )![ 0 ] );
	const everything = JSON.stringify( [
		replies,
		await owner.api( 'GET', 'push-drivers' ),
		await site.php(
			'global $wpdb; return array_map( fn( $table ) => $wpdb->get_results( "SELECT * FROM $table" ), $wpdb->get_col( "SHOW TABLES" ) );'
		),
	] );

	expect( bearers ).toHaveLength( 3 );
	expect( everything ).toContain( 'push_driver.credentials_saved' );
	expect(
		[ ...bearers, ...keyParts ].filter( ( secret ) =>
			everything.includes( secret )
		)
	).toEqual( [] );
} );

test( 'constants stand in for saved credentials, as text or as a file’s path', async ( {
	owner,
	providers,
	site,
} ) => {
	const file = join( site.contentDir, 'uploads', 'account.json' );
	writeFileSync( file, serviceAccount() );
	const constants = {
		OMOBILE_FCM_SERVICE_ACCOUNT: file,
		OMOBILE_APNS_KEY: apnsCredentials.key.replaceAll( '\n', '\\n' ),
		OMOBILE_APNS_KEY_ID: apnsCredentials.key_id,
		OMOBILE_APNS_TEAM_ID: 'too short',
		OMOBILE_APNS_BUNDLE_ID: apnsCredentials.bundle_id,
		OMOBILE_APNS_ENVIRONMENT: 'sandbox',
		OMOBILE_EXPO_ACCESS_TOKEN: ( providers.expo.accessToken =
			'expo-secret' ),
	};
	site.host.configure( constants );
	await owner.addDevices( [
		token.fcm( 1 ),
		token.apns( 1 ),
		token.expo( 1 ),
	] );
	await owner.queue();

	await owner.cron();
	expect( site.takeMail() ).toMatchObject( [
		{ message: expect.stringContaining( 'OMOBILE_APNS_TEAM_ID' ) },
	] );

	site.host.configure( {
		...constants,
		OMOBILE_APNS_TEAM_ID: apnsCredentials.team_id,
	} );
	await owner.cron();
	expect( providers.all.map( ( { received } ) => received.length ) ).toEqual(
		[ 1, 0, 1, 1 ]
	);
} );
