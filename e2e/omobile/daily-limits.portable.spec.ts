import {
	expect,
	expectAccessible,
	expectNothingCutOff,
	openTab,
	test,
} from '#e2e';
import { API, newInstall } from './app';

test( 'parallel apps share the daily limits exactly, and the owner is told', async ( {
	site,
	visit,
} ) => {
	const admin = await site.as( 'admin' );
	await admin.rest( 'PUT', `${ API }/admin/settings`, {
		omobile_daily_versions: 5,
		omobile_daily_crash_groups: 2,
		omobile_daily_devices: 3,
	} );
	const flood = ( route: string, fields: ( app: number ) => object ) =>
		Promise.all(
			Array.from(
				{ length: 12 },
				async ( _, app ) =>
					(
						await newInstall( site ).rest(
							'POST',
							`${ API }/${ route }`,
							fields( app )
						)
					).status
			)
		);
	const read = async ( route: string ) =>
		( await admin.rest( 'GET', `${ API }/admin/${ route }` ) ).body;
	await site.php( `do_action( 'omobile_count_daily_records' );` );

	const batches = await flood( 'telemetry/events', ( app ) => ( {
		app_version: `9.${ app }`,
		events: Array.from( { length: 50 }, ( _, event ) => ( {
			name: `${ app }-${ event }`,
		} ) ),
	} ) );
	const crashes = await flood( 'crashes/report', ( app ) => ( {
		app_version: 'other',
		message: `Bug ${ 'z'.repeat( app + 1 ) }`,
	} ) );
	const devices = await flood( 'devices/register', () => ( {} ) );
	await site.php( `do_action( 'omobile_count_daily_records' );` );

	expect( [ ...batches, ...crashes ] ).toEqual( Array( 24 ).fill( 200 ) );
	expect( devices.sort() ).toEqual( [
		...Array( 3 ).fill( 200 ),
		...Array( 9 ).fill( 429 ),
	] );
	expect( await read( 'crashes' ) ).toHaveLength( 3 );
	const { releases } = await read( 'analytics' );
	expect( releases ).toHaveLength( 6 );
	expect( releases[ 5 ] ).toMatchObject( {
		app_version: 'other',
		events: 350,
		crashes: 12,
	} );
	expect( ( await read( 'analytics/events' ) )[ 0 ] ).toEqual( {
		name: 'other',
		count: 100,
	} );
	expect( await read( 'daily-limits' ) ).toContainEqual(
		expect.objectContaining( { kind: 'events', used_today: 600 } )
	);

	const page = await visit( site, 'admin', {
		viewport: { width: 360, height: 740 },
	} );
	await openTab( page, 'omobile', 'dashboard' );
	await expect( page.getByText( 'After 500 new event names' ) ).toBeVisible();
	await expectNothingCutOff( page );
	await expectAccessible( page, '.kit-root' );
	await page.getByRole( 'link', { name: 'Change the limits' } ).click();
	await expect( page.getByLabel( 'New app versions a day' ) ).toHaveValue(
		'5'
	);
} );

test( 'retention and long lists work on each kind of database', async ( {
	site,
} ) => {
	const admin = await site.as( 'admin' );
	await admin.rest( 'PUT', `${ API }/admin/settings`, {
		omobile_device_days: 30,
	} );
	await newInstall( site ).rest( 'POST', `${ API }/devices/register`, {} );

	const left = await site.php( `
		global $wpdb;
		$rows = array_map( fn( $n ) => "('" . gmdate( 'Y-m-d' ) . "', '9.$n', 1)", range( 1, 510 ) );
		$wpdb->query( "INSERT INTO $wpdb->omobile_activity_rollup (date, app_version, events) VALUES " . implode( ',', $rows ) );
		$wpdb->query( "UPDATE $wpdb->omobile_devices SET last_seen_at = '2020-01-01 00:00:00'" );
		$wpdb->query( "INSERT INTO $wpdb->omobile_active_days (install_id, date, rolled_up) VALUES ('gone', '2020-01-01', 2)" );
		do_action( 'omobile_prune_devices' );
		do_action( 'omobile_prune_telemetry' );
		return $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->omobile_devices" ) + $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->omobile_active_days" );
	` );

	expect( left ).toBe( 0 );
	const { releases } = (
		await admin.rest( 'GET', `${ API }/admin/analytics` )
	).body;
	expect( releases.at( -1 ) ).toMatchObject( {
		app_version: 'other',
		events: 10,
	} );
} );
