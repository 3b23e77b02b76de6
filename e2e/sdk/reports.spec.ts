import { expect, type TestSite } from '#e2e';
import { OFFLINE, test } from './phone';

const stored = ( site: TestSite, sql: string ) =>
	site.php(
		`global $wpdb; return $wpdb->get_results( "${ sql }", ARRAY_N );`
	);
const EVENTS = 'SELECT COUNT(*) FROM {$wpdb->omobile_telemetry}';

test( 'events wait offline through a restart, go in batches, and count once when a reply is lost', async ( {
	phone,
	site,
} ) => {
	phone.fault = OFFLINE;
	const first = phone.launch();
	for ( let index = 0; index < 120; index++ ) {
		first.track( 'tap', { index } );
	}
	expect( await first.flush() ).toBe( false );

	const second = phone.launch();
	phone.fault = ( route, send ) =>
		send().then( () => OFFLINE( route, send ) );
	expect( await second.flush() ).toBe( false );
	// Or the client's own next try may send the batch again while the site is asked.
	phone.fault = OFFLINE;
	expect( await stored( site, EVENTS ) ).toEqual( [ [ '50' ] ] );

	phone.fault = undefined;
	expect( await Promise.all( [ second.flush(), second.flush() ] ) ).toEqual( [
		true,
		true,
	] );
	expect( await stored( site, EVENTS ) ).toEqual( [ [ '120' ] ] );
	expect( phone.count( '/telemetry/events' ) ).toBe( 4 );
} );

test( 'events go by themselves, and again after a failure', async ( {
	phone,
	site,
} ) => {
	phone.fault = async () => {
		phone.fault = undefined;
		return new Response( 'Bad Gateway', { status: 502 } );
	};
	phone.launch( { flushIntervalMs: 1 } ).screen( 'Cart' );

	await expect
		.poll( () => phone.exchanges )
		.toEqual( [ '/telemetry/events 200' ] );
	expect( await stored( site, EVENTS ) ).toEqual( [ [ '1' ] ] );
} );

test( 'an event that cannot be sent is reported, and holds up no other', async ( {
	phone,
	admin,
} ) => {
	const app = phone.launch( {
		onError( error ) {
			phone.errors.push( error );
			throw new Error( 'Nor does a faulty listener.' );
		},
	} );
	const loop: Record< string, unknown > = {};
	loop.self = loop;

	app.track( 'before' );
	app.track( 'loop', loop );
	app.track( '' );
	app.track( 'huge', { text: 'é'.repeat( 300_000 ) } );
	app.track( 'after', { emoji: '🛒' } );

	expect( await app.flush() ).toBe( true );
	expect( await admin( 'GET', 'telemetry' ) ).toMatchObject( [
		{ name: 'after', properties: { emoji: '🛒' } },
		{ name: 'before' },
	] );
	expect( phone.errors ).toHaveLength( 3 );
} );

test( 'a site that asks for a pause gets it', async ( { phone } ) => {
	let asked = 0;
	phone.fault = async () =>
		new Response( String( ++asked ), {
			status: 429,
			headers: { 'Retry-After': '120' },
		} );
	const app = phone.launch();
	app.track( 'tap' );

	expect( [ await app.flush(), await app.flush(), asked ] ).toEqual( [
		false,
		false,
		1,
	] );
} );

test( 'a crash survives its app and a flood of events, and comes with its session and trail', async ( {
	phone,
	admin,
	site,
} ) => {
	phone.fault = OFFLINE;
	const app = phone.launch();
	await app.start();
	app.screen( 'Cart' );
	await app.reportCrash(
		new TypeError( `cart is undefined ${ '🛒'.slice( 0, 1 ) }` ),
		{
			fatal: true,
		}
	);
	await app.reportCrash( { status: 500 } );
	app.endSession();
	for ( let index = 0; index < 1200; index++ ) {
		app.track( 'scroll' );
	}
	await app.flush();

	const next = phone.launch( { app: { platform: 'ios', version: '2.2.0' } } );
	phone.fault = undefined;
	expect( await next.flush() ).toBe( true );

	const crashes = await admin(
		'GET',
		'crashes?orderby=first_seen_at&order=asc'
	);
	expect( crashes ).toMatchObject( [
		{
			message: expect.stringContaining( 'cart is undefined' ),
			count: 1,
			fatal_count: 1,
			app_version: '2.1.0',
		},
		{ message: '{"status":500}', fatal_count: 0 },
	] );
	expect(
		await admin( 'GET', `crashes/${ crashes[ 0 ].id }/reports` )
	).toMatchObject( [
		{
			stack_trace: expect.stringContaining( 'reports.spec.ts' ),
			breadcrumbs: [ { message: 'screen_view: Cart' } ],
		},
	] );
	expect(
		await stored(
			site,
			'SELECT app_version, ended_at IS NOT NULL FROM {$wpdb->omobile_sessions}'
		)
	).toEqual( [ [ '2.1.0', '1' ] ] );
	// Of the 1,000 places, the registration, the session and the crashes took five.
	expect( await stored( site, EVENTS ) ).toEqual( [ [ '995' ] ] );
} );
