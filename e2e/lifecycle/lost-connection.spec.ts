import { expect, test } from '#e2e';
import { API, newInstall } from '../omobile/app';

test( 'a roll-up whose database connection is cut loses no event', async ( {
	site,
} ) => {
	await newInstall( site ).rest( 'POST', `${ API }/telemetry/events`, {
		events: Array( 10 ).fill( { name: 'tap' } ),
	} );

	// Left to itself, $wpdb would reconnect and mark the events as counted, with their counts undone.
	await site
		.php(
			`
			add_filter( 'query', function ( $sql ) {
				global $wpdb;
				static $is_cut = false;
				if ( ! $is_cut && str_contains( $sql, 'telemetry SET rolled_up = 1' ) ) {
					$is_cut = true;
					( new wpdb( DB_USER, DB_PASSWORD, DB_NAME, DB_HOST ) )->query( 'KILL ' . mysqli_thread_id( $wpdb->dbh ) );
					error_log( 'Cut.' );
					usleep( 300000 );
				}
				return $sql;
			} );
			OMobile\\Runtime\\Services::get( OMobile\\Analytics\\RollupStore::class )->events( false );
		`
		)
		.catch( () => {} );
	expect( site.takeLog().join() ).toContain( 'Cut.' );

	await site.wp( 'omobile', 'rollup' );
	expect(
		await site.php( 'return OMobile_Analytics::top_events();' )
	).toEqual( [ { name: 'tap', count: 10 } ] );
} );
