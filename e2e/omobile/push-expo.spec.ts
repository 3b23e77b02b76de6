/** Each answer that Expo can give, in a ticket, in a receipt or to a whole request. */
import { expect } from '#e2e';
import { expoError } from '../stand-ins';
import { dead, kept, refused, retried, sent } from './push-fates';
import { installOf, many, test, token } from './push-owner';

for ( const when of [ 'ticket', 'receipt' ] ) {
	test( `Expo: an error in a ${ when } retires only a dead token, and only a rate limit is tried again`, async ( {
		owner,
		providers: { expo },
	} ) => {
		const final = [
			'MessageTooBig',
			'MismatchSenderId',
			'InvalidCredentials',
			'DeveloperError',
			'ExpoError',
			'ProviderError',
		];
		const errors = [
			'DeviceNotRegistered',
			'MessageRateExceeded',
			...final,
		];
		const tokens = [ 'good', ...errors ].map( token.expo );
		errors.forEach( ( error ) =>
			expo.script(
				token.expo( error ),
				when === 'ticket' ? { ticket: error } : { receipt: error }
			)
		);
		// A receipt shows that the project's credentials work, so that strays do not pause it.
		await owner.addDevices( tokens );
		await owner.queue( { install_id: installOf( tokens[ 0 ] ) } );
		await owner.cron();
		await owner.cron( 901 );
		const id = await owner.queue();

		await owner.cron();
		if ( when === 'receipt' ) {
			expect( ( await owner.push( id ) ).results.sent ).toBe( 9 );
			await owner.cron( 901 );
		}
		expect( await owner.fates( tokens ) ).toMatchObject( [
			sent,
			dead( 'DeviceNotRegistered' ),
			kept( 'MessageRateExceeded' ),
			...final.map( refused ),
		] );

		await owner.cron( 70 );
		expect( expo.tokens ).toEqual(
			[ 'good', 'good', 'MessageRateExceeded' ].map( token.expo )
		);
		expect( ( await owner.push( id ) ).results ).toMatchObject( {
			sent: 2,
			failed: 7,
		} );
	} );
}

test( 'Expo: receipts are asked for after 15 minutes, again while not ready, and not after a day', async ( {
	owner,
	providers: { expo },
} ) => {
	await owner.addDevices( [ token.expo( 1 ) ] );
	const id = await owner.queue();
	expo.receiptsReady = false;

	const asked = [];
	for ( const seconds of [ 0, 800, 101, 86_400, 901 ] ) {
		await owner.cron( seconds );
		asked.push( expo.receiptsAsked.length );
	}

	expect( asked ).toEqual( [ 0, 0, 1, 2, 2 ] );
	expect( ( await owner.push( id ) ).results.sent ).toBe( 1 );
} );

test( 'Expo: a dead receipt spares a token that was registered after the send', async ( {
	owner,
	providers: { expo },
} ) => {
	await owner.addDevices( [ token.expo( 1 ) ] );
	expo.script( token.expo( 1 ), { receipt: 'DeviceNotRegistered' } );
	const id = await owner.queue();
	await owner.cron();
	await owner.cron( 60 );
	await owner.register( token.expo( 2 ), {}, installOf( token.expo( 1 ) ) );

	await owner.cron( 900 );

	expect( await owner.fates( [ token.expo( 1 ) ] ) ).toMatchObject( [
		refused( 'DeviceNotRegistered' ),
	] );
	expect( ( await owner.push( id ) ).status ).toBe( 'failed' );
} );

test( 'Expo: a refused request waits, fails or is split by project, as its code demands', async ( {
	owner,
	providers: { expo },
} ) => {
	const tokens = many( 5, token.expo );
	expo.projects.set( tokens[ 2 ], '@someone/else' );
	await owner.addDevices( tokens );
	await owner.queue();

	expo.requestScript.push(
		expoError( 429, 'TOO_MANY_REQUESTS', undefined, {
			'retry-after': '120',
		} )
	);
	await owner.cron();
	expect( await owner.fates( tokens.slice( 0, 2 ) ) ).toMatchObject( [
		retried( 'TOO_MANY_REQUESTS', 120 ),
		kept( '' ),
	] );

	expo.requestScript.push( { status: 503 } );
	await owner.cron( 130 );
	expect( await owner.fates( tokens ) ).toContainEqual(
		retried( 'HTTP_503', 10 )
	);

	expo.requestScript.push( expoError( 400, 'PUSH_TOO_MANY_NOTIFICATIONS' ) );
	await owner.cron( 20 );
	expect(
		( await owner.fates( tokens ) )
			.map( ( { status, reason } ) => status + reason )
			.sort()
	).toEqual( [
		'failedPUSH_TOO_MANY_NOTIFICATIONS',
		'sent',
		'sent',
		'sent',
		'sent',
	] );

	expo.batches.length = 0;
	await owner.queue();
	await owner.cron();
	expect( expo.batches ).toEqual( [ 1, 3, 1 ] );

	// Receipts that could not be had change nothing, and are asked for again.
	expo.requestScript.push( expoError( 400, 'PUSH_TOO_MANY_RECEIPTS' ) );
	await owner.cron( 901 );
	expect( expo.receiptsAsked ).toEqual( [] );
	await owner.cron( 901 );
	expect( expo.receiptsAsked ).toHaveLength( 9 );
	expect( await owner.fates( tokens ) ).toMatchObject(
		tokens.map( () => sent )
	);
} );
