import { randomUUID } from 'node:crypto';
import { runInThisContext } from 'node:vm';
import * as Sentry from '@sentry/node';
import { expect, test, type TestSite } from '#e2e';
import { API } from './app';

/** Starts the real SDK with the site's DSN, and returns a way to read the admin routes. */
async function connect( site: TestSite ) {
	const admin = await site.as( 'admin' );
	const get = async ( path: string ) =>
		( await admin.fetch( `/?rest_route=${ API }/admin/${ path }` ) ).body;
	Sentry.getIsolationScope().clearBreadcrumbs().clearAttachments();
	Sentry.init( {
		dsn: ( await get( 'sentry-dsn' ) ).dsn,
		release: 'com.shop@2.1.0+42',
		// The default ones would take over the test runner's process.
		defaultIntegrations: false,
		integrations: [ Sentry.linkedErrorsIntegration() ],
		sendClientReports: false,
	} );

	return get;
}

/** What a function of this name throws in an app's file. The test runner would rename the frames of its own files. */
const thrownBy = ( name: string, item: number ): Error =>
	runInThisContext(
		`try {
			[ ${ item } ].map( function ${ name }( item ) { throw new TypeError( 'no price for item ' + item + ' 💥' ); } );
		} catch ( error ) { error; }`,
		'/srv/shop/cart.js'
	);

test.afterEach( () => Sentry.close() );

test( 'the Node SDK’s errors, causes, breadcrumbs and sessions arrive unchanged', async ( {
	site,
} ) => {
	const get = await connect( site );
	const install = randomUUID();
	Sentry.setTag( 'install_id', install );
	Sentry.startSession();
	Sentry.addBreadcrumb( {
		category: 'cart',
		message: 'Added an item',
		data: { sku: 'ABC123' },
	} );

	for ( const item of [ 1, 2 ] ) {
		Sentry.captureException( thrownBy( 'sumCart', item ) );
	}
	await Sentry.flush();
	// Over 32 kB, which the SDK gzips.
	Sentry.captureException(
		new Error( 'Checkout failed', {
			cause: thrownBy( 'applyCoupon', 1 ),
		} ),
		{
			mechanism: { handled: false },
			attachments: [
				{ filename: 'log.txt', data: 'line\n'.repeat( 20_000 ) },
			],
		}
	);
	Sentry.endSession();
	await Sentry.flush();

	const crashes = await get( 'crashes&orderby=count' );
	expect( crashes ).toMatchObject( [
		{
			error_type: 'TypeError',
			location: 'sumCart',
			count: 2,
			fatal_count: 0,
			devices: 1,
			app_version: '2.1.0',
		},
		{
			message: 'TypeError: no price for item 1 💥',
			location: 'applyCoupon',
			count: 1,
			fatal_count: 1,
		},
	] );
	expect(
		( await get( `crashes/${ crashes[ 1 ].id }/reports` ) )[ 0 ]
	).toMatchObject( {
		install_id: install,
		stack_trace: expect.stringMatching(
			/^Error: Checkout failed\n.*\nCaused by: TypeError/s
		),
		breadcrumbs: [
			{
				category: 'cart',
				message: 'Added an item',
				data: { sku: 'ABC123' },
			},
		],
	} );
	expect(
		await site.php(
			'global $wpdb; return $wpdb->get_col( "SELECT app_version FROM {$wpdb->omobile_sessions}" );'
		)
	).toEqual( [ '2.1.0' ] );
} );

test( 'the SDK reaches a site with plain permalinks, and backs off after a 429', async ( {
	site,
} ) => {
	await site.php(
		`$GLOBALS['wp_rewrite']->set_permalink_structure( '' ); flush_rewrite_rules( false );`
	);
	const get = await connect( site );
	const send = ( message: string ) => {
		Sentry.captureMessage( message );
		return Sentry.flush();
	};

	await send( 'Taken' );
	await site.php(
		'global $wpdb; $wpdb->query( "UPDATE {$wpdb->omobile_rate_limits} SET hits = 600" );'
	);
	await send( 'Refused' );
	await send( 'Held back' );

	expect( await get( 'crashes' ) ).toMatchObject( [ { message: 'Taken' } ] );
	expect( await get( 'api-log&traffic=app' ) ).toMatchObject( [
		{ status: 429 },
		{ status: 200 },
	] );
} );
