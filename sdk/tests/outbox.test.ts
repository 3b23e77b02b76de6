import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { NETWORKS, Phone, refusal, withFakeClock, type Request } from './phone';

withFakeClock();

const MINUTE = 60_000;

/** Counts each id once, as the real one does, and refuses a whole request for an event named `bad`. */
class Site {
	/** Events' names and crashes' messages, in the order in which they were counted. */
	readonly counted: string[] = [];
	readonly versionOf = new Map< string, string >();
	mostEvents = Infinity;
	private readonly ids = new Set< string >();

	readonly answer = ( { body }: Request ) => {
		const reports = body.events ?? [ { id: body.id, name: body.message } ];
		if ( reports.length > this.mostEvents ) {
			return new Response( 'Too large', { status: 413 } );
		}
		if ( reports.some( ( { name } ) => name === 'bad' ) ) {
			return refusal( 400, 'rest_invalid_json' );
		}
		for ( const { id, name } of reports ) {
			if ( ! this.ids.has( id ) ) {
				this.ids.add( id );
				this.counted.push( name );
				this.versionOf.set( name, body.app_version );
			}
		}

		return Response.json( { rejected: [] } );
	};
}

function setUp() {
	const site = new Site();
	const phone = new Phone( site.answer );

	return { site, phone, app: phone.launch() };
}

const names = ( count: number ) =>
	Array.from( { length: count }, ( _, index ) => `event ${ index }` );

const wait = ( ms: number ) => vi.advanceTimersByTimeAsync( ms );

const anyStep = fc.oneof(
	fc.record( {
		do: fc.constant( 'track' ),
		count: fc.constantFrom( 1, 2, 7, 60 ),
	} ),
	fc.record( {
		do: fc.constant( 'change network' ),
		to: fc.constantFrom( ...NETWORKS ),
	} ),
	fc.record( {
		do: fc.constant( 'wait' ),
		ms: fc.constantFrom( 0, 10_000, MINUTE ),
	} ),
	fc.record( {
		do: fc.constantFrom(
			'crash',
			'start a flush',
			'update the app',
			'lock or unlock'
		),
	} )
);

test( 'whatever the network and the storage do, each report counts once, in order, for the version that made it', async () => {
	const holds = async ( steps, mostEvents: number ) => {
		const site = new Site();
		site.mostEvents = mostEvents;
		const phone = new Phone( site.answer );
		const made = new Map< string, string >();
		let version = 1;
		const launch = () =>
			phone.launch( { app: { version: `${ version }.0` } } );
		const nextName = () => {
			const name = `report ${ made.size }`;
			made.set( name, `${ version }.0` );
			return name;
		};
		let app = launch();

		for ( const step of steps ) {
			switch ( step.do ) {
				case 'track':
					names( step.count ).forEach( () =>
						app.track( nextName() )
					);
					break;
				case 'crash':
					await app.reportCrash( nextName() );
					break;
				case 'start a flush':
					void app.flush();
					break;
				case 'change network':
					phone.network = step.to;
					break;
				case 'lock or unlock':
					phone.storage.isLocked = ! phone.storage.isLocked;
					break;
				case 'wait':
					await wait( step.ms );
					break;
				case 'update the app':
					// What a locked storage could not take would die with the app.
					phone.storage.isLocked = false;
					await app.flush();
					version++;
					app = launch();
			}
		}
		phone.network = 'up';
		phone.storage.isLocked = false;

		expect( await app.flush() ).toBe( true );
		expect( site.counted ).toEqual( [ ...made.keys() ] );
		expect( site.versionOf ).toEqual( made );
		expect( await phone.storage.getItem( 'omobile.outbox' ) ).toBe( '[]' );
	};

	await fc.assert(
		fc.asyncProperty(
			fc.array( anyStep, { maxLength: 16, size: 'max' } ),
			fc.constantFrom( 7, 500 ),
			holds
		),
		{ seed: 7, numRuns: 100 }
	);
} );

test( 'events that the site refuses are reported one by one, and take no other with them', async () => {
	const holds = async ( areBad: boolean[] ) => {
		const { site, phone, app } = setUp();
		const tracked = areBad.map( ( isBad, index ) =>
			isBad ? 'bad' : `event ${ index }`
		);
		tracked.forEach( ( name ) => app.track( name ) );

		expect( await app.flush() ).toBe( true );
		expect( site.counted ).toEqual(
			tracked.filter( ( name ) => name !== 'bad' )
		);
		expect( phone.errors ).toHaveLength( areBad.filter( Boolean ).length );
	};

	await fc.assert(
		fc.asyncProperty( fc.array( fc.boolean(), { maxLength: 20 } ), holds ),
		{ seed: 7, numRuns: 50 }
	);
} );

test( 'an event waits ten seconds for company, and a crash does not wait', async () => {
	const { site, app } = setUp();
	app.track( 'tap' );
	await wait( 9_999 );
	expect( site.counted ).toEqual( [] );
	await wait( 1 );
	expect( site.counted ).toEqual( [ 'tap' ] );

	await app.reportCrash( 'crash' );
	await wait( 0 );
	expect( site.counted ).toEqual( [ 'tap', 'crash' ] );
} );

test( 'many events go at once, fifty to a request', async () => {
	const { phone, app } = setUp();
	names( 120 ).forEach( ( name ) => app.track( name ) );
	await wait( 0 );

	expect( phone.requests.map( ( { body } ) => body.events.length ) ).toEqual(
		[ 50, 50, 20 ]
	);
} );

test( 'an event is sent as it was when it was tracked', async () => {
	const { phone, app } = setUp();
	const cart = { items: 1 };
	app.track( 'checkout', cart );
	cart.items = 0;
	await app.flush();

	expect( phone.requests[ 0 ].body.events[ 0 ].properties ).toEqual( {
		items: 1,
	} );
} );

test( 'the pause between tries doubles, up to five minutes', async () => {
	const { phone, app } = setUp();
	phone.network = 'site down';
	app.track( 'tap' );
	await wait( 0 );
	await app.flush();

	for ( const seconds of [ 2, 4, 8, 16, 32, 64, 128, 256, 300, 300 ] ) {
		const before = Date.now();
		await vi.advanceTimersToNextTimerAsync();

		// Jitter takes off up to half.
		expect( Date.now() - before ).toBeGreaterThanOrEqual( seconds * 500 );
		expect( Date.now() - before ).toBeLessThanOrEqual( seconds * 1000 );
	}
	expect( phone.requests ).toHaveLength( 11 );
} );

test.each( [
	[ 120, 2 * MINUTE ],
	[ 86_400, 5 * MINUTE ],
] )(
	'a Retry-After of %i seconds pauses it for %i ms',
	async ( seconds, pause ) => {
		const phone = new Phone( () =>
			refusal( 429, 'omobile_rate_limited', { 'Retry-After': seconds } )
		);
		const app = phone.launch();
		app.track( 'tap' );
		await app.flush();

		await wait( pause - 1 );
		await app.flush();
		expect( phone.requests ).toHaveLength( 1 );
		await wait( 1 );
		expect( phone.requests ).toHaveLength( 2 );
	}
);

test( 'of over 1,000 reports the oldest events go, and an older crash stays', async () => {
	const { site, app } = setUp();
	void app.reportCrash( 'crash' );
	names( 1100 ).forEach( ( name ) => app.track( name ) );
	await app.flush();

	expect( site.counted ).toEqual( [
		'crash',
		...names( 1100 ).slice( -999 ),
	] );
} );

test( 'of over 500,000 characters the oldest events go', async () => {
	const { site, app } = setUp();
	names( 6 ).forEach( ( name ) =>
		app.track( name, { text: 'x'.repeat( 120_000 ) } )
	);
	await app.flush();

	expect( site.counted ).toEqual( names( 6 ).slice( -4 ) );
} );

test( 'an event too large to keep is reported, and pushes out no other', async () => {
	const { site, phone, app } = setUp();
	app.track( 'before' );
	app.track( 'huge', { text: 'x'.repeat( 500_000 ) } );
	app.track( 'after' );
	await app.flush();

	expect( site.counted ).toEqual( [ 'before', 'after' ] );
	expect( phone.errors ).toMatchObject( [
		{ message: expect.stringContaining( 'too large' ) },
	] );
} );

test( 'a full storage is emptied by sending what it holds', async () => {
	const { site, phone, app } = setUp();
	phone.network = 'offline';
	names( 5 ).forEach( ( name ) => app.track( name ) );
	await app.flush();
	phone.storage.room = ( await phone.storage.getItem(
		'omobile.outbox'
	) )!.length;

	phone.network = 'up';
	phone.launch().track( 'one more' );
	await wait( MINUTE );

	expect( site.counted ).toEqual( [ ...names( 5 ), 'one more' ] );
} );

test.each( [ '[{"id":"cut sho', '{"not":"a list"}' ] )(
	'a stored outbox of %s holds up no new report',
	async ( stored ) => {
		const { site, phone, app } = setUp();
		await phone.storage.setItem( 'omobile.outbox', stored );
		app.track( 'tap' );

		expect( await app.flush() ).toBe( true );
		expect( site.counted ).toEqual( [ 'tap' ] );
	}
);
