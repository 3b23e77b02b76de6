/** One device's trouble never holds up the others. */
import { writeFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '#e2e';
import { apnsError, expoError, fcmError, fcmInvalid } from '../stand-ins';
import { dead, kept, refused, retried, sent } from './push-fates';
import { installOf, many, test, token } from './push-owner';

test.beforeEach( ( { owner } ) => owner.connect() );

test( 'FCM: a campaign passes the devices that Apple refuses or that are over their quota', async ( {
	owner,
	providers: { fcm },
	site,
} ) => {
	const tokens = many( 302, token.fcm );
	const troubled = [
		tokens[ 0 ],
		tokens[ 50 ],
		tokens[ 120 ],
		tokens[ 210 ],
	];
	fcm.script( troubled[ 0 ], fcmError( 429, 'QUOTA_EXCEEDED' ) );
	fcm.script( troubled[ 1 ], fcmError( 401, 'THIRD_PARTY_AUTH_ERROR' ) );
	fcm.script(
		troubled[ 2 ],
		fcmError( 429, 'QUOTA_EXCEEDED', { 'retry-after': '300' } )
	);
	fcm.script(
		troubled[ 3 ],
		fcmError( 503, 'UNAVAILABLE', { 'retry-after': '120' } )
	);
	await owner.addDevices( tokens );
	await owner.queue();

	await owner.cron();

	expect( fcm.received ).toHaveLength( 298 );
	expect( await owner.fates( troubled ) ).toMatchObject( [
		retried( 'QUOTA_EXCEEDED', 60 ),
		refused( 'THIRD_PARTY_AUTH_ERROR' ),
		retried( 'QUOTA_EXCEEDED', 300 ),
		retried( 'UNAVAILABLE', 120 ),
	] );
	expect( [
		( await owner.driver( 'fcm' ) ).status,
		site.takeMail(),
	] ).toEqual( [ 'ready', [] ] );
} );

for ( const [ name, answer, attempts ] of [
	[ 'says that the quota is the project’s', fcmError( 429 ), 1 ],
	[ 'throttles a whole batch', fcmError( 429, 'QUOTA_EXCEEDED' ), 101 ],
] as const ) {
	test( `FCM rests when it ${ name }`, async ( {
		owner,
		providers: { fcm },
	} ) => {
		const tokens = many( 150, token.fcm );
		tokens
			.slice( 0, attempts )
			.forEach( ( each ) => fcm.script( each, answer ) );
		await owner.addDevices( tokens );
		await owner.queue();

		await owner.cron();
		await owner.cron( 30 );
		expect( fcm.received ).toEqual( [] );

		await owner.cron( 40 );
		expect( fcm.tokens.sort() ).toEqual( tokens.sort() );
	} );
}

for ( const [ driver, answer ] of [
	[ 'fcm', fcmError( 401, 'THIRD_PARTY_AUTH_ERROR' ) ],
	[ 'apns', apnsError( 400, 'BadDeviceToken' ) ],
	[ 'expo', { ticket: 'InvalidCredentials' } ],
] as const ) {
	test( `${ driver }: 60 refused pushes to one device do not pause a new driver`, async ( {
		owner,
		providers,
		site,
	} ) => {
		const [ stray, other ] = many( 2, token[ driver ] );
		providers[ driver ].script(
			stray,
			...( Array( 60 ).fill( answer ) as never[] )
		);
		await owner.addDevices( [ stray, other ] );
		await site.php( `foreach ( range( 1, 60 ) as $number ) {
			OMobile_Push::send( array( 'title' => "No. $number", 'install_id' => '${ installOf( stray ) }' ) );
		}` );
		await owner.cron();

		await owner.queue( { install_id: installOf( other ) } );
		await owner.cron();

		expect(
			providers[ driver ].attempts.filter( ( each ) => each === stray )
		).toHaveLength( 60 );
		expect( providers[ driver ].tokens ).toEqual( [ other ] );
	} );
}

test( 'APNs: a developer’s device holds up nobody when the sandbox is down or blocked', async ( {
	owner,
	providers: { apns, apnsSandbox },
	site,
} ) => {
	const [ developer, ...customers ] = many( 4, token.apns );
	await owner.register( developer, { apns_environment: 'sandbox' } );
	await owner.addDevices( customers );
	apnsSandbox.stop();
	await owner.queue();

	await owner.cron();
	expect( await owner.fates( [ developer, ...customers ] ) ).toMatchObject( [
		kept( 'Unreachable' ),
		sent,
		sent,
		sent,
	] );

	// The test site's WP_ACCESSIBLE_HOSTS has only 127.0.0.1.
	const plugin = join( site.contentDir, 'mu-plugins/blocked-sandbox.php' );
	writeFileSync(
		plugin,
		`<?php add_filter( 'omobile_push_endpoint', fn( $url ) => '${ apnsSandbox.url }' === $url ? 'https://sandbox.invalid' : $url, 20 );`
	);
	await owner.queue();
	await owner.cron().finally( () => rmSync( plugin ) );
	expect( await owner.fates( [ developer ] ) ).toMatchObject( [
		refused( 'CannotConnect' ),
	] );
	expect( apns.received ).toHaveLength( 6 );
} );

test( 'Expo: a token of a project that we may not send for holds up nobody, even as the first', async ( {
	owner,
	providers: { expo },
} ) => {
	const tokens = many( 4, token.expo );
	await owner.addDevices( tokens );
	expo.requestScript.push( expoError( 401, 'UNAUTHORIZED' ) );
	await owner.queue();

	await owner.cron();

	expect( await owner.fates( tokens ) ).toMatchObject( [
		kept( 'UNAUTHORIZED' ),
		sent,
		sent,
		sent,
	] );
} );

test( 'Expo: a token of the wrong shape does not fail its batch', async ( {
	owner,
	providers: { expo },
} ) => {
	const tokens = many( 4, token.expo );
	await owner.addDevices( tokens );
	await owner.register( token.apns( 1 ), { push_provider: 'expo' } );
	await owner.queue();

	await owner.cron();

	expect( expo.tokens ).toEqual( tokens );
	expect( expo.violations.splice( 0 ) ).toHaveLength( 1 );
} );

test( 'FCM: a malformed token is retired, but not one whose message was malformed', async ( {
	owner,
	providers: { fcm },
} ) => {
	const tokens = many( 3, token.fcm );
	fcm.script(
		tokens[ 0 ],
		fcmInvalid(
			'The registration token is not a valid FCM registration token'
		)
	);
	fcm.script(
		tokens[ 1 ],
		fcmInvalid( 'Invalid registration token', 'message.token' )
	);
	fcm.script(
		tokens[ 2 ],
		fcmInvalid(
			'Invalid value at message.data[0].value',
			'message.data[0].value'
		)
	);
	await owner.addDevices( tokens );
	await owner.queue();

	await owner.cron();

	expect( await owner.fates( tokens ) ).toMatchObject( [
		dead( 'INVALID_ARGUMENT' ),
		dead( 'INVALID_ARGUMENT' ),
		refused( 'INVALID_ARGUMENT' ),
	] );
} );
