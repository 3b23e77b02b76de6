import { randomUUID } from 'node:crypto';
import { expect, test, type Caller } from '#e2e';
import { API, bearing, newInstall, signIn } from './app';

const DAY_MS = 86_400_000;
const noonOf = ( daysAgo: number ) =>
	( Math.floor( Date.now() / DAY_MS ) - daysAgo + 0.5 ) * DAY_MS;
const RELEASE = { platform: 'ios', app_version: '2.1.0' };

const view = ( screen: string, daysAgo: number ) => ( {
	id: `${ screen }-${ daysAgo }`,
	name: 'screen_view',
	properties: { screen },
	timestamp: noonOf( daysAgo ),
} );
const send = ( install: Caller, events: object[] ) =>
	install.rest( 'POST', `${ API }/telemetry/events`, { events, ...RELEASE } );
const session = ( install: Caller, fields: object ) =>
	install.rest( 'POST', `${ API }/telemetry/session`, {
		...fields,
		...RELEASE,
	} );

test( 'parallel retries count once, and the figures hold through roll-ups, late events and pruning', async ( {
	site,
} ) => {
	const admin = await site.as( 'admin' );
	const [ first, second ] = [ newInstall( site ), newInstall( site ) ];
	const [ ended, silent ] = [ randomUUID(), randomUUID() ];
	const thrice = () => [
		send( first, [ view( 'Home', 4 ), view( '🔥', 3 ) ] ),
		session( first, {
			action: 'start',
			session_id: ended,
			timestamp: noonOf( 4 ),
		} ),
		session( first, {
			action: 'end',
			session_id: ended,
			timestamp: noonOf( 4 ) + 60_000,
		} ),
	];
	const replies = await Promise.all(
		[ thrice, thrice, thrice ].flatMap( ( run ) => run() )
	);
	expect( replies.map( ( { status } ) => status ) ).toEqual(
		Array( 9 ).fill( 200 )
	);
	await session( second, {
		action: 'start',
		session_id: silent,
		timestamp: noonOf( 3 ) - 120_000,
	} );
	await send( second, [ { ...view( '👍', 3 ), session_id: silent } ] );
	expect( ( await site.wp( 'omobile', 'rollup' ) ).stdout ).toContain(
		'Events: 3.'
	);

	await send( second, [ view( 'Home', 4 ) ] );
	await second.rest( 'POST', `${ API }/crashes/report`, {
		message: 'Boom',
		session_id: silent,
		...RELEASE,
	} );
	const reports = async () =>
		Promise.all(
			[ '', '/retention', '/screens', '/events' ].map(
				async ( report ) =>
					(
						await admin.rest(
							'GET',
							`${ API }/admin/analytics${ report }`
						)
					).body
			)
		);
	const before = await reports();
	expect( before ).toMatchObject( [
		{
			totals: {
				new_devices: 2,
				events: 4,
				sessions: 2,
				avg_session_seconds: 90,
				crashes: 1,
				crash_free_pct: 50,
			},
		},
		{ cohorts: [ { devices: 2, d1: 100, d2: 0, d7: null } ] },
		[
			{ name: 'Home', count: 2 },
			{ name: '👍', count: 1 },
			{ name: '🔥', count: 1 },
		],
		[ { name: 'screen_view', count: 4 } ],
	] );

	const left = await site.php( `
		global $wpdb;
		do_action( 'omobile_rollup' );
		$wpdb->query( "UPDATE {$wpdb->omobile_telemetry} SET created_at = '2020-01-01 00:00:00'" );
		do_action( 'omobile_prune_telemetry' );
		return (int) $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->omobile_telemetry}" );
	` );
	expect( left ).toBe( 0 );
	expect( await reports() ).toEqual( before );
} );

test( 'WP-CLI prints each report, and names what it cannot take', async ( {
	site,
} ) => {
	await send( newInstall( site ), [ view( '=Home', 2 ), view( 'Cart', 1 ) ] );
	const print = async ( ...args: string[] ) =>
		( await site.wp( 'omobile', 'analytics', ...args ) ).stdout;
	const json = async ( ...args: string[] ) =>
		JSON.parse( await print( ...args, '--format=json' ) );

	expect( await print() ).toMatch( /^events\s+2$/m );
	expect( await json( 'dau', '--days=3', '--platform=iOS' ) ).toMatchObject(
		[ 1, 1, 0 ].map( ( active_devices ) => ( { active_devices } ) )
	);
	expect( await json( 'retention' ) ).toMatchObject( [
		{ d1: 100, d2: null },
	] );
	expect( await json( 'crash_rate', '--app-version=2.1.0' ) ).toEqual( [
		{ rate_pct: null, crashes: 0, sessions: 0 },
	] );
	expect( await print( 'top-screens', '--limit=1', '--format=csv' ) ).toBe(
		"name,count\r\n'=Home,1\r\n"
	);
	for ( const [ argument, message ] of [
		[ 'nonsense', 'The reports are: summary, dau' ],
		[ '--days=many', 'days must be' ],
	] ) {
		const { stdout, stderr } = await site.wp(
			'omobile',
			'analytics',
			argument
		);
		expect( [ stdout, stderr ] ).toEqual( [
			'',
			expect.stringContaining( message ),
		] );
	}
} );

test( 'content health, the stream, the dashboard and privacy read and erase what they should', async ( {
	site,
} ) => {
	const admin = await site.as( 'admin' );
	const get = async ( path: string ) =>
		( await admin.rest( 'GET', `${ API }/admin${ path }` ) ).body;
	const install = newInstall( site );
	const member = bearing( install, ( await signIn( install ) ).access_token );
	await member.rest( 'POST', `${ API }/devices/register`, RELEASE );
	await send( member, [ view( 'Home', 1 ) ] );
	await admin.rest( 'POST', '/wp/v2/posts', {
		title: 'Bare',
		status: 'publish',
	} );
	await admin.rest( 'POST', `${ API }/admin/content-health/check` );

	expect( await get( '/content-health?issue=empty_content' ) ).toMatchObject(
		[
			{
				title: 'Bare',
				issues: [ 'missing_image', 'empty_excerpt', 'empty_content' ],
			},
		]
	);
	expect( await get( '/telemetry?platform=ios' ) ).toHaveLength( 1 );
	expect( ( await get( '/dashboard' ) ).devices.devices ).toBe( 1 );

	const exported = await site.php( `
		$email = 'member@example.com';
		$items = apply_filters( 'wp_privacy_personal_data_exporters', array() )['omobile']['callback']( $email, 1 )['data'];
		apply_filters( 'wp_privacy_personal_data_erasers', array() )['omobile']['callback']( $email, 1 );
		return count( $items );
	` );
	expect( exported ).toBe( 4 );
	expect( [ await get( '/telemetry' ), await get( '/devices' ) ] ).toEqual( [
		[],
		[],
	] );
} );
