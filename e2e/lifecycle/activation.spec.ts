import { join } from 'node:path';
import { expect, test } from '#e2e';
import { write } from '../../tools/shell/files';
import {
	addSampleContent,
	dump,
	isOurs,
	PLUGIN_FILES,
	scheduledHooks,
	type Dump,
} from './site-state';

// Spelled out, because these names are promised whatever the contract says.
const TABLES = [
	...`devices sessions api_log telemetry telemetry_rollup crashes flags announcements push_queue content_health snapshots
	webhooks refresh_tokens login_attempts segments audit api_keys app_versions remote_config`
		.split( /\s+/ )
		.map( ( name ) => `omobile_${ name }` ),
	...'reactions subscriptions notifications reports ip_bans mod_log'
		.split( ' ' )
		.map( ( name ) => `of_${ name }` ),
];

/** Without caches, which activation is meant to drop. */
const stored = ( { t7_options: options, ...tables }: Dump ) => ( {
	...tables,
	options: Object.fromEntries(
		options
			.map( ( row ) => [ row.option_name, row.option_value ] )
			.filter(
				( [ name ] ) =>
					isOurs( name ) &&
					! /^_transient|^omobile_config_version$/.test( name )
			)
	),
} );

test( 'activation makes the tables, post types, role and jobs, with the site’s prefix and collation', async ( {
	newSite,
} ) => {
	const site = await newSite( {
		prefix: 'Shop_2_',
		constants: { DB_COLLATE: 'utf8mb4_swedish_ci' },
	} );

	const collations = await site.php(
		"global $wpdb; return wp_list_pluck( $wpdb->get_results( 'SHOW TABLE STATUS' ), 'Collation', 'Name' );"
	);
	expect( collations ).toMatchObject(
		Object.fromEntries(
			TABLES.map( ( name ) => [
				`Shop_2_${ name }`,
				'utf8mb4_swedish_ci',
			] )
		)
	);
	expect(
		Object.keys( collations ).filter(
			( name ) => ! name.startsWith( 'Shop_2_' )
		)
	).toEqual( [] );

	expect(
		await site.php(
			"return array_map( 'post_type_exists', array( 'of_room', 'of_thread', 'of_reply' ) );"
		)
	).toEqual( [ true, true, true ] );
	expect(
		await site.php( `return array_map(
			fn( $login ) => array( user_can( username_exists( $login ), 'manage_omobile' ), user_can( username_exists( $login ), 'manage_options' ) ),
			array( 'admin', 'manager', 'member' )
		);` )
	).toEqual( [
		[ true, true ],
		[ true, false ],
		[ false, false ],
	] );
	expect( await scheduledHooks( site ) ).toEqual(
		expect.arrayContaining( [
			'omobile_prune_rate_limits',
			'of_prune_rate_limits',
		] )
	);
} );

test( 'a second run of dbDelta finds nothing to change', async ( { site } ) => {
	for ( const plugin of [ 'OMobile', 'OForum' ] ) {
		const changes = await site.php( `
			require_once ABSPATH . 'wp-admin/includes/upgrade.php';
			return dbDelta( array_values( ( new ${ plugin }\\Runtime\\Lifecycle\\SchemaStore() )->statements() ), false );
		` );
		expect( changes ).toEqual( [] );
	}
} );

test( 'activating twice prints nothing and changes nothing', async ( {
	site,
} ) => {
	await addSampleContent( site );
	const before = await dump( site );

	// site.php() fails on any output.
	await site.php(
		`foreach ( ${ PLUGIN_FILES } as $plugin ) { do_action( "activate_$plugin", false ); }`
	);

	expect( stored( await dump( site ) ) ).toEqual( stored( before ) );
	expect(
		( await scheduledHooks( site ) ).filter( isOurs ).length
	).toBeGreaterThan( 0 );
} );

test( 'activating again restores a table that went missing', async ( {
	newSite,
} ) => {
	const site = await newSite();
	await site.php(
		'global $wpdb; $wpdb->query( "DROP TABLE $wpdb->omobile_flags" );'
	);

	await site.php( "do_action( 'activate_omobile/omobile.php', false );" );

	expect( await dump( site ) ).toHaveProperty( 't7_omobile_flags' );
} );

test( 'deactivating clears jobs and addresses, and reactivating finds all data intact', async ( {
	site,
} ) => {
	const rules = () =>
		site.php( 'return $GLOBALS["wp_rewrite"]->wp_rewrite_rules();' );
	await addSampleContent( site );
	const before = {
		data: stored( await dump( site ) ),
		rules: await rules(),
		jobs: ( await scheduledHooks( site ) ).filter( isOurs ).sort(),
	};
	expect( JSON.stringify( before.rules ) ).toContain( 'of_room' );

	await site.php( `deactivate_plugins( ${ PLUGIN_FILES } );` );
	expect( ( await scheduledHooks( site ) ).filter( isOurs ) ).toEqual( [] );
	expect( JSON.stringify( await rules() ) ).not.toMatch( /of_(room|thread)/ );

	await site.host.activate( [ 'omobile', 'oforum' ] );
	expect( {
		data: stored( await dump( site ) ),
		rules: await rules(),
		jobs: ( await scheduledHooks( site ) ).filter( isOurs ).sort(),
	} ).toEqual( before );
} );

test( 'WP-CLI activates the plugins too', async ( { newSite } ) => {
	const site = await newSite( { active: [] } );
	// The bundled `wp plugin` commands are not installed, so this is the one call that they make.
	const script = join( site.contentDir, 'activate-command.php' );
	write(
		script,
		`<?php WP_CLI::add_command( 'activate', fn( $args ) => activate_plugin( $args[0], '', null ) );`
	);

	for ( const slug of [ 'omobile', 'oforum' ] ) {
		expect(
			await site.wp(
				`--require=${ script }`,
				'activate',
				`${ slug }/${ slug }.php`
			)
		).toEqual( { code: 0, stdout: '', stderr: '' } );
	}

	expect( Object.keys( await dump( site ) ) ).toEqual(
		expect.arrayContaining( TABLES.map( ( name ) => `t7_${ name }` ) )
	);
	expect( ( await site.guest.fetch( '/forum/' ) ).status ).toBe( 200 );
} );

test( 'a page without a forum makes no more queries with the plugins than without', async ( {
	newSite,
} ) => {
	const site = await newSite( { constants: { SAVEQUERIES: true } } );
	write(
		join( site.contentDir, 'mu-plugins/list-queries.php' ),
		`<?php add_action( 'shutdown', fn() => isset( $_GET['queries'] ) && print( "\\0" . json_encode( array_column( $GLOBALS['wpdb']->queries, 0 ) ) ), 999 );`
	);
	const queries = async (): Promise< string[] > => {
		await site.guest.fetch( '/sample-page/' );
		return JSON.parse(
			( await site.guest.fetch( '/sample-page/?queries' ) ).text.split(
				'\0'
			)[ 1 ]
		);
	};

	const withPlugins = await queries();
	await site.php( `deactivate_plugins( ${ PLUGIN_FILES } );` );

	expect( withPlugins.length, withPlugins.join( '\n' ) ).toBeLessThanOrEqual(
		( await queries() ).length
	);
} );
