/** The runtime's lock and rate limit, between real processes, on each kind of database. */
import { expect, test } from '#e2e';

const LIMITS = '( new OMobile\\Runtime\\RateLimitStore() )';
const LOCKS = '( new OMobile\\Runtime\\LockStore() )';

test( 'parallel processes get exactly the limit between them', async ( {
	site,
} ) => {
	const run = () =>
		site.php< number[] >(
			`return array_map( fn() => ${ LIMITS }->take( 'door', 50, 600 ), range( 1, 30 ) );`
		);

	const waits = (
		await Promise.all( [ run(), run(), run(), run() ] )
	).flat();

	expect( waits.filter( ( wait ) => wait === 0 ) ).toHaveLength( 50 );
	expect( Math.min( ...waits.filter( Boolean ) ) ).toBeGreaterThan( 400 );
} );

test( 'transactions that open windows at the same moment do not deadlock, and share a limit exactly', async ( {
	site,
} ) => {
	const together = Date.now() / 1000 + 3;
	const run = () =>
		site.php< number[] >( `
			while ( microtime( true ) < ${ together } ) usleep( 1000 );
			// The pause lets each take its locks before any inserts.
			add_filter( 'query', fn( $sql ) => str_starts_with( $sql, 'INSERT' ) ? usleep( 30000 ) ?? $sql : $sql );
			return array_map( fn() => OMobile\\Runtime\\TransactionStore::run( function () {
				${ LIMITS }->take( wp_generate_uuid4(), 1, 600 );
				return ${ LIMITS }->take( 'door', 7, 600 );
			} ), range( 1, 4 ) );
		` );

	const waits = ( await Promise.all( [ run(), run(), run() ] ) ).flat();

	expect( waits.filter( ( wait ) => wait === 0 ) ).toHaveLength( 7 );
} );

test( 'a limit holds where the connection counts found rows as changed', async ( {
	newSite,
} ) => {
	const site = await newSite( { constants: { MYSQL_CLIENT_FLAGS: 2 } } );

	expect(
		await site.php(
			`return array_map( fn() => ${ LIMITS }->take( 'door', 2, 600 ) > 0, range( 1, 4 ) );`
		)
	).toEqual( [ false, false, true, true ] );
} );

test( 'a window that has ended starts anew, and the job prunes it', async ( {
	site,
} ) => {
	const outcome = await site.php( `
		global $wpdb;
		${ LIMITS }->take( 'again', 1, 600 );
		${ LIMITS }->take( 'forgotten', 1, 600 );
		$wpdb->query( "UPDATE $wpdb->omobile_rate_limits SET expires_at = '2020-01-01 00:00:00'" );
		$waits = array( ${ LIMITS }->take( 'again', 1, 600 ), ${ LIMITS }->take( 'again', 1, 600 ) > 0 );
		do_action( 'omobile_prune_rate_limits' );
		return array( $waits, (int) $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->omobile_rate_limits" ) );
	` );

	expect( outcome ).toEqual( [ [ 0, true ], 1 ] );
} );

test( 'a killed holder keeps the lock only until it expires', async ( {
	site,
} ) => {
	const tryLock = () =>
		site.php( `return ${ LOCKS }->run( 'work', 600, fn() => null );` );
	expect( await tryLock() ).toBe( true );

	await expect(
		site.php( `${ LOCKS }->run( 'work', 600, fn() => exit( 9 ) );` )
	).rejects.toThrow( 'status 9' );
	expect( await tryLock() ).toBe( false );

	await site.php(
		"update_option( 'omobile_lock_work', ( time() - 1 ) . ':killed' );"
	);
	expect( await tryLock() ).toBe( true );
} );
