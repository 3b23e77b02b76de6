/** Faults that concern a whole driver. */
import { expect } from '#e2e';
import { apnsError, fcmError } from '../stand-ins';
import { kept, refused, retried } from './push-fates';
import { installOf, many, test, token } from './push-owner';

test.beforeEach( ( { owner } ) => owner.connect() );

test( 'bearer tokens are shared between processes for 55 minutes, and renewed when the provider says they have run out', async ( {
	owner,
	providers: { fcm, apns },
} ) => {
	await owner.addDevices( [ token.fcm( 1 ), token.apns( 1 ) ] );
	const send = async ( after: number ) => {
		await owner.queue();
		await owner.cron( after );

		return [ fcm, apns ].map( ( { received } ) =>
			[
				received.length,
				new Set(
					received.map( ( { headers } ) => headers.authorization )
				).size,
			].join( ' with ' )
		);
	};

	await send( 0 );
	expect( await send( 54 * 60 ) ).toEqual( [ '2 with 1', '2 with 1' ] );
	expect( await send( 61 ) ).toEqual( [ '3 with 2', '3 with 2' ] );
	fcm.script( token.fcm( 1 ), fcmError( 401 ) );
	apns.script( token.apns( 1 ), apnsError( 403, 'ExpiredProviderToken' ) );
	expect( await send( 0 ) ).toEqual( [ '4 with 3', '4 with 3' ] );
} );

test( 'a fault in the credentials or settings pauses that driver alone, tells the owner, and retires no token', async ( {
	owner,
	providers,
	site,
} ) => {
	const faults = [
		[
			'fcm',
			[ fcmError( 401, 'THIRD_PARTY_AUTH_ERROR' ) ],
			refused( 'THIRD_PARTY_AUTH_ERROR' ),
			'APNs key',
		],
		[
			'fcm',
			[ fcmError( 403, 'SENDER_ID_MISMATCH' ) ],
			refused( 'SENDER_ID_MISMATCH' ),
			'another Firebase project',
		],
		[ 'fcm', [ fcmError( 404 ) ], kept( 'NOT_FOUND' ), 'may not send' ],
		[
			'fcm',
			[ fcmError( 403 ) ],
			kept( 'PERMISSION_DENIED' ),
			'may not send',
		],
		[
			'apns',
			[ apnsError( 400, 'BadDeviceToken' ) ],
			refused( 'BadDeviceToken' ),
			'sandbox',
		],
		[
			'apns',
			[ apnsError( 400, 'DeviceTokenNotForTopic' ) ],
			refused( 'DeviceTokenNotForTopic' ),
			'bundle ID',
		],
		[
			'apns',
			[ apnsError( 403, 'InvalidProviderToken' ) ],
			kept( 'InvalidProviderToken' ),
			'team ID',
		],
		[
			'apns',
			[ apnsError( 403, 'BadEnvironmentKeyIdInToken' ) ],
			kept( 'BadEnvironmentKeyIdInToken' ),
			'other environment',
		],
		[
			'apns',
			Array( 2 ).fill( apnsError( 403, 'ExpiredProviderToken' ) ),
			kept( 'ExpiredProviderToken' ),
			'clock',
		],
		[
			'expo',
			[ { ticket: 'InvalidCredentials' } ],
			refused( 'InvalidCredentials' ),
			'eas credentials',
		],
		[
			'expo',
			[ { ticket: 'MismatchSenderId' } ],
			refused( 'MismatchSenderId' ),
			'eas credentials',
		],
	] as const;
	for ( const [
		index,
		[ driver, answers, fate, remedy ],
	] of faults.entries() ) {
		// An answer that could be about the token takes two devices to pause the driver.
		const addresses = many( fate.status === 'failed' ? 2 : 1, ( device ) =>
			token[ driver ]( `${ index }-${ device }` )
		);
		await owner.addDevices( addresses );
		const ids = [];
		for ( const address of addresses ) {
			providers[ driver ].script( address, ...( answers as never[] ) );
			ids.push(
				await owner.queue( { install_id: installOf( address ) } )
			);
		}
		await owner.cron();

		expect( await owner.fates( addresses ) ).toMatchObject(
			addresses.map( () => fate )
		);
		expect(
			( await owner.api( 'GET', 'push-drivers' ) ).filter(
				( { status }: { status: string } ) => status !== 'ready'
			)
		).toMatchObject( [
			{
				driver,
				status: 'paused',
				problem: expect.stringContaining( remedy ),
			},
		] );
		expect( site.takeMail() ).toMatchObject( [
			{ message: expect.stringContaining( remedy ) },
		] );

		await owner.admin.rest(
			'POST',
			`/omobile/v1/admin/push-queue/${ ids[ 0 ] }/cancel`
		);
		await owner.api( 'POST', `push-drivers/${ driver }/resume` );
	}
} );

test( 'a paused driver’s messages wait while the others go out, and follow once the fault is mended', async ( {
	owner,
	providers: { fcm, expo },
	site,
} ) => {
	await owner.addDevices( [ ...many( 3, token.expo ), token.fcm( 1 ) ] );
	expo.accessToken = 'expo-secret';
	const id = await owner.queue();

	const { code, stderr } = await site.wp( 'omobile', 'dispatch-push' );
	expect( [ code, stderr ] ).toEqual( [
		1,
		expect.stringContaining(
			'Expo: 3 waiting. Expo wants a valid access token'
		),
	] );
	await owner.cron( 600 );
	expect( [
		fcm.received.length,
		expo.received.length,
		site.takeMail().length,
	] ).toEqual( [ 1, 0, 1 ] );
	expect(
		( await owner.admin.fetch( '/wp-admin/plugins.php' ) ).text
	).toContain( 'cannot send pushes through Expo' );

	await owner.api( 'PUT', 'push-drivers/expo', {
		access_token: ' Bearer expo-secret\n',
	} );
	await owner.cron();
	expect( await owner.push( id ) ).toMatchObject( {
		status: 'sent',
		results: { sent: 4, failures: [] },
	} );
} );

test( 'a driver that used to work pauses when a whole batch is refused for its settings', async ( {
	owner,
	providers: { apns },
} ) => {
	const tokens = many( 250, token.apns );
	tokens
		.slice( 1 )
		.forEach( ( each ) =>
			apns.script( each, apnsError( 400, 'DeviceTokenNotForTopic' ) )
		);
	await owner.addDevices( tokens );
	await owner.queue();

	await owner.cron();

	expect( await owner.driver( 'apns' ) ).toMatchObject( {
		status: 'paused',
		waiting: 149,
	} );
	expect( await owner.api( 'GET', 'push-audience' ) ).toEqual( {
		devices: 250,
	} );
} );

test( 'Google’s token endpoint: an outage is waited out, a refusal pauses', async ( {
	owner,
	providers: { fcm },
} ) => {
	await owner.addDevices( [ token.fcm( 1 ) ] );
	fcm.oauthScript.push(
		{ status: 503 },
		{ status: 400, body: { error: 'invalid_grant' } }
	);
	await owner.queue();

	await owner.cron();
	expect( [
		( await owner.driver( 'fcm' ) ).status,
		await owner.fates( [ token.fcm( 1 ) ] ),
	] ).toMatchObject( [ 'ready', [ retried( 'Unreachable', 10 ) ] ] );
	await owner.cron( 20 );
	expect( await owner.driver( 'fcm' ) ).toMatchObject( {
		status: 'paused',
		waiting: 1,
		problem: expect.stringContaining( 'invalid_grant' ),
	} );
} );
