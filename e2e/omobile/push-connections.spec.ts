/** What a provider provably did not process is sent again, and nothing else is. */
import { expect } from '#e2e';
import { apnsError } from '../stand-ins';
import { retried, sent } from './push-fates';
import { many, test, token } from './push-owner';

test.beforeEach( ( { owner } ) => owner.connect() );

for ( const driver of [ 'fcm', 'apns', 'expo' ] as const ) {
	test( `${ driver }: a refused stream is sent again at once`, async ( {
		owner,
		providers,
	} ) => {
		const provider = providers[ driver ];
		const tokens = many( 11, token[ driver ] );
		await owner.addDevices( tokens );
		// From the first message on, so that a connection is refused that has been in use.
		provider.beforeAnswer = () => {
			if ( provider.received.length === 1 ) {
				provider.streamsToRefuse = driver === 'expo' ? 1 : 10;
			}
		};
		const id = await owner.queue();

		await owner.cron();

		expect( provider.turnedAway ).toBeGreaterThan( 0 );
		expect( provider.tokens.sort() ).toEqual( tokens.sort() );
		expect( ( await owner.push( id ) ).results ).toMatchObject( {
			sent: 11,
			unknown: 0,
		} );
	} );
}

// A batch of long messages exceeds HTTP/2's window, so some are refused before their body has left.
for ( const [ length, when ] of [
	[ 10, 'before' ],
	[ 2000, 'before' ],
	[ 10, 'with' ],
] as const ) {
	test( `the streams past a graceful GOAWAY go out on another connection, each once, with ${ length } characters, if it comes ${ when } the last answer`, async ( {
		owner,
		providers: { apns },
	} ) => {
		const tokens = many( 201, token.apns );
		await owner.addDevices( tokens );
		apns.streamsAConnection = 65;
		apns.goesAwayLast = when === 'with';
		apns.latency = 600;
		const id = await owner.queue( { body: 'x'.repeat( length ) } );

		await owner.cron();

		expect( apns.tokens.sort() ).toEqual( tokens.sort() );
		expect( apns.turnedAway ).toBeGreaterThan( 0 );
		expect( ( await owner.push( id ) ).results ).toMatchObject( {
			sent: 201,
			unknown: 0,
		} );
	} );
}

test( 'a message that is refused again and again goes back into the queue', async ( {
	owner,
	providers: { apns },
} ) => {
	const tokens = [ token.apns( 1 ) ];
	await owner.addDevices( tokens );
	apns.streamsToRefuse = Infinity;
	await owner.queue();

	await owner.cron();
	expect( await owner.fates( tokens ) ).toMatchObject( [
		retried( 'TurnedAway', 10 ),
	] );

	apns.streamsToRefuse = 0;
	await owner.cron( 20 );
	expect( apns.tokens ).toEqual( tokens );
} );

test( 'when a connection dies under a batch, nothing that may have arrived is repeated', async ( {
	owner,
	providers: { apns },
} ) => {
	const tokens = many( 60, token.apns );
	await owner.addDevices( tokens );
	apns.latency = 200;
	apns.script( tokens[ 30 ], { status: 200, drop: true } );
	const id = await owner.queue();

	await owner.cron();
	await owner.cron( 60 );

	const { results } = await owner.push( id );
	expect( results.unknown ).toBeGreaterThan( 0 );
	expect( results.sent + results.unknown ).toBe( 60 );
	expect( apns.tokens ).toEqual( [ ...new Set( apns.tokens ) ] );
} );

test( 'APNs’ IdleTimeout and a 408 are tried again', async ( {
	owner,
	providers: { apns, fcm, expo },
} ) => {
	const tokens = [ token.apns( 1 ), token.fcm( 1 ), token.expo( 1 ) ];
	await owner.addDevices( tokens );
	apns.script( tokens[ 0 ], apnsError( 400, 'IdleTimeout' ) );
	fcm.script( tokens[ 1 ], { status: 408 } );
	expo.requestScript.push( { status: 408 } );
	await owner.queue();

	await owner.cron();
	await owner.cron( 20 );

	expect( await owner.fates( tokens ) ).toMatchObject( [ sent, sent, sent ] );
	expect( [ ...apns.tokens, ...fcm.tokens, ...expo.tokens ] ).toEqual(
		tokens
	);
} );
