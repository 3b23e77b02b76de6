/** Each answer that FCM and APNs can give about one message, and what comes of it. */
import { expect } from '#e2e';
import { apnsError, fcmError } from '../stand-ins';
import { dead, kept, refused, retried, sent } from './push-fates';
import { many, test, token } from './push-owner';

test.beforeEach( ( { owner } ) => owner.connect() );

test( 'FCM: dead tokens are retired, bad ones are not, and passing faults are tried again', async ( {
	owner,
	providers: { fcm },
} ) => {
	const cases = [
		[ undefined, sent ],
		[ fcmError( 404, 'UNREGISTERED' ), dead( 'UNREGISTERED' ) ],
		[ fcmError( 400, 'INVALID_ARGUMENT' ), refused( 'INVALID_ARGUMENT' ) ],
		[
			fcmError( 403, 'SENDER_ID_MISMATCH' ),
			refused( 'SENDER_ID_MISMATCH' ),
		],
		[ fcmError( 500, 'INTERNAL' ), retried( 'INTERNAL', 10 ) ],
		[ fcmError( 503 ), retried( 'UNAVAILABLE', 10 ) ],
		[ { status: 502, body: 'Bad gateway' }, retried( 'HTTP_502', 10 ) ],
		[ fcmError( 429, 'QUOTA_EXCEEDED' ), retried( 'QUOTA_EXCEEDED', 60 ) ],
		[
			fcmError( 429, 'QUOTA_EXCEEDED', { 'retry-after': '300' } ),
			retried( 'QUOTA_EXCEEDED', 300 ),
		],
		[
			fcmError( 503, 'UNAVAILABLE', {
				'retry-after': new Date( Date.now() + 500_000 ).toUTCString(),
			} ),
			{ ...kept( 'UNAVAILABLE' ), wait: expect.closeTo( 480, -2 ) },
		],
	] as const;
	const tokens = many( cases.length, token.fcm );
	cases.forEach(
		( [ answer ], index ) => answer && fcm.script( tokens[ index ], answer )
	);
	await owner.addDevices( tokens );
	const id = await owner.queue();

	await owner.cron();
	expect( await owner.fates( tokens ) ).toMatchObject(
		cases.map( ( [ , fate ] ) => fate )
	);
	expect( ( await owner.driver( 'fcm' ) ).status ).toBe( 'ready' );

	// Each message keeps its own Retry-After.
	await owner.cron( 200 );
	expect( [ ...fcm.tokens ].sort() ).toEqual( [
		tokens[ 0 ],
		...tokens.slice( 4, 8 ),
	] );
	await owner.cron( 310 );
	expect( [ ...fcm.tokens ].sort() ).toEqual( [
		tokens[ 0 ],
		...tokens.slice( 4 ),
	] );
	expect( await owner.push( id ) ).toMatchObject( {
		status: 'sent',
		results: { sent: 7, failed: 3 },
	} );
} );

test( 'APNs: dead tokens are retired unless registered since, bad ones are not, and passing faults are tried again', async ( {
	owner,
	providers: { apns },
} ) => {
	const cases = [
		[ undefined, sent ],
		[
			apnsError( 410, 'Unregistered', { timestamp: Date.now() } ),
			dead( 'Unregistered' ),
		],
		[
			apnsError( 410, 'ExpiredToken', { timestamp: Date.now() } ),
			dead( 'ExpiredToken' ),
		],
		[
			apnsError( 410, 'Unregistered', {
				timestamp: Date.now() - 7_200_000,
			} ),
			refused( 'Unregistered' ),
		],
		[ apnsError( 400, 'BadDeviceToken' ), refused( 'BadDeviceToken' ) ],
		[
			apnsError( 400, 'DeviceTokenNotForTopic' ),
			refused( 'DeviceTokenNotForTopic' ),
		],
		[ apnsError( 413, 'PayloadTooLarge' ), refused( 'PayloadTooLarge' ) ],
		[
			apnsError( 429, 'TooManyRequests' ),
			retried( 'TooManyRequests', 60 ),
		],
		[
			apnsError( 429, 'TooManyProviderTokenUpdates' ),
			retried( 'TooManyProviderTokenUpdates', 1200 ),
		],
		[
			apnsError( 500, 'InternalServerError' ),
			retried( 'InternalServerError', 900 ),
		],
		[
			apnsError( 503, 'ServiceUnavailable' ),
			retried( 'ServiceUnavailable', 900 ),
		],
	] as const;
	const tokens = many( cases.length, token.apns );
	cases.forEach(
		( [ answer ], index ) =>
			answer && apns.script( tokens[ index ], answer )
	);
	await owner.addDevices( tokens );
	const id = await owner.queue();

	await owner.cron();
	expect( await owner.fates( tokens ) ).toMatchObject(
		cases.map( ( [ , fate ] ) => fate )
	);

	await owner.cron( 1210 );
	expect( await owner.push( id ) ).toMatchObject( {
		status: 'sent',
		results: { sent: 5, failed: 6 },
	} );
	expect( apns.attempts ).toHaveLength( 15 );
} );

test( 'a long campaign changes its connection before a server would hang up on it', async ( {
	owner,
	providers,
	site,
} ) => {
	await owner.connect();
	await owner.addDevices( many( 1200, token.apns ) );
	const requests = new Map< number, number >();
	providers.apns.beforeAnswer = ( { connection } ) =>
		requests.set( connection, ( requests.get( connection ) ?? 0 ) + 1 );
	await owner.queue();

	const { stdout } = await site.wp( 'omobile', 'dispatch-push' );

	expect( stdout ).toContain( 'Success: 1200 sent, 0 failed, 0 unknown.' );
	expect( requests.size ).toBe( 2 );
	expect( Math.max( ...requests.values() ) ).toBeLessThanOrEqual( 900 );
} );

test( 'a fault that does not pass is tried 8 times, at growing intervals', async ( {
	owner,
	providers: { fcm },
} ) => {
	fcm.script(
		token.fcm( 1 ),
		...Array( 20 ).fill( fcmError( 500, 'INTERNAL' ) )
	);
	await owner.addDevices( [ token.fcm( 1 ) ] );
	const id = await owner.queue();

	let wait = 0;
	for ( const least of [ 10, 30, 90, 270, 810, 2430, 7290 ] ) {
		await owner.cron( wait );
		[ { wait } ] = await owner.fates( [ token.fcm( 1 ) ] );
		expect( wait ).toBeGreaterThanOrEqual( least );
		expect( wait ).toBeLessThanOrEqual( least * 1.25 + 5 );
	}
	await owner.cron( wait );

	expect(
		fcm.attempts.filter( ( each ) => each === token.fcm( 1 ) )
	).toHaveLength( 8 );
	expect( await owner.push( id ) ).toMatchObject( {
		status: 'failed',
		results: {
			failures: [ { driver: 'fcm', reason: 'INTERNAL', count: 1 } ],
		},
	} );
} );

test( 'a message whose connection dies after it left is unknown and not repeated; one that never left is tried again', async ( {
	owner,
	providers: { fcm, apns, expo },
} ) => {
	const tokens = [
		token.fcm( 1 ),
		token.fcm( 2 ),
		token.apns( 1 ),
		token.apns( 2 ),
		token.expo( 1 ),
	];
	fcm.script( tokens[ 1 ], { status: 200, drop: true } );
	apns.script( tokens[ 3 ], { status: 200, drop: true } );
	expo.stop();
	await owner.addDevices( tokens );
	await owner.queue();

	await owner.cron();
	await owner.cron( 20 );

	const unknown = { status: 'unknown', reason: 'NoAnswer', retired: false };
	expect( await owner.fates( tokens ) ).toMatchObject( [
		sent,
		unknown,
		sent,
		unknown,
		kept( 'Unreachable' ),
	] );
	expect( [ ...fcm.tokens, ...apns.tokens ] ).toEqual( tokens.slice( 0, 4 ) );
} );
