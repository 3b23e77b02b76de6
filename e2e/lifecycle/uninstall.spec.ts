import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, installZips, test, type TestSite } from '#e2e';
import {
	addSampleContent,
	deletePlugins,
	dump,
	scheduledHooks,
	type Dump,
} from './site-state';

/** Rows of core's that any use of a site changes. The schedule and the rewrite rules are compared by their meaning. */
const CORE_BOOKKEEPING =
	/^(cron|rewrite_rules|fresh_site|recently_activated|active_sitewide_plugins|session_tokens|user_count|blog_count|post_count|_(site_)?transient_(?!.*(omobile|oforum|of_)).*)$/;

/** What the forum has in the uploads folders of all sites. */
const forumUploads = ( site: TestSite ) =>
	readdirSync( join( site.contentDir, 'uploads' ), {
		recursive: true,
		encoding: 'utf8',
	} ).filter( ( path ) => path.includes( 'oforum' ) );

async function state( site: TestSite, paths = [ '/' ] ) {
	const sites = [];
	for ( const path of paths ) {
		sites.push( {
			hooks: ( await scheduledHooks( site, path ) ).sort(),
			rules: await site.php(
				'return $GLOBALS["wp_rewrite"]->wp_rewrite_rules();',
				path
			),
		} );
	}
	const tables: Dump = {};
	for ( const [ name, rows ] of Object.entries( await dump( site ) ) ) {
		tables[ name ] = rows
			.filter(
				( row ) =>
					! CORE_BOOKKEEPING.test(
						row.option_name ?? row.meta_key ?? ''
					)
			)
			// When a network's site last published.
			.map( ( { last_updated, ...row } ) => row );
	}

	return { sites, tables, uploads: forumUploads( site ) };
}

/** Another plugin's data, with names close to ours. */
const NEIGHBOURS = `
	global $wpdb;
	add_option( 'of_options', 'of a theme framework' );
	add_option( 'omobileapp_key', 'k' );
	set_transient( 'of_cache', 'c' );
	add_user_meta( 1, 'of_favourite', 'f' );
	add_post_meta( 1, 'of_layout', 'wide' );
	wp_insert_post( array( 'post_type' => 'of_slide', 'post_title' => 'Slide', 'post_status' => 'publish' ) );
	wp_schedule_event( time(), 'daily', 'of_cleanup' );
	get_role( 'editor' )->add_cap( 'of_edit_slides' );
	$wpdb->query( "CREATE TABLE {$wpdb->prefix}of_slides AS SELECT 1 AS id" );
`;

async function installAndUse( site: TestSite, paths = [ '/' ] ) {
	await site.host.activate( [ 'omobile', 'oforum' ] );
	for ( const path of paths ) {
		await addSampleContent( site, path );
		await site.php(
			`
			get_role( 'editor' )->add_cap( 'manage_omobile' );
			get_userdata( 1 )->add_cap( 'manage_omobile' );
			get_userdata( 1 )->add_role( 'omobile_manager' );
			set_transient( 'omobile_example', 1, 60 );
			OForum\\Runtime\\Services::get( OForum\\Uploads\\Uploads::class )->add( 1, array( 'name' => 'a.txt', 'bytes' => 1 ), array( 'a' ) );
			// More than one batch, in every status.
			foreach ( range( 1, 505 ) as $n ) {
				$GLOBALS['wpdb']->insert( $GLOBALS['wpdb']->posts, array( 'post_type' => 'of_reply', 'post_status' => $n % 2 ? 'trash' : 'pending' ) );
				add_post_meta( $GLOBALS['wpdb']->insert_id, 'added_by_another_plugin', $n );
			}
		`,
			path
		);
	}
}

test( 'uninstalling leaves no trace of the plugins, and touches nothing else', async ( {
	newSite,
} ) => {
	const site = await newSite( { plugins: [] } );
	await site.php( NEIGHBOURS );
	await installZips( site );
	const before = await state( site );

	await installAndUse( site );
	expect(
		( await state( site ) ).tables.t7_omobile_flags.length
	).toBeGreaterThan( 0 );
	await deletePlugins( site );

	expect( await state( site ) ).toEqual( before );
} );

test( 'on a network, uninstalling clears every site', async ( { newSite } ) => {
	const site = await newSite( { plugins: [], multisite: true } );
	await site.php(
		`
		$id = wpmu_create_blog( DOMAIN_CURRENT_SITE, '/second/', 'Second', 1 );
		// Core gave it the main site's category rules.
		delete_blog_option( $id, 'rewrite_rules' );
		foreach ( array( 'manager', 'member', 'member2' ) as $login ) {
			add_user_to_blog( $id, username_exists( $login ), 'subscriber' );
		}
	`
	);
	await site.php( NEIGHBOURS, '/second/' );
	await installZips( site );
	const paths = [ '/', '/second/' ];
	const before = await state( site, paths );

	await installAndUse( site, paths );
	expect(
		( await state( site ) ).tables.t7_2_omobile_flags.length
	).toBeGreaterThan( 0 );
	await deletePlugins( site );

	expect( await state( site, paths ) ).toEqual( before );
} );

for ( const [ kept, removed, table ] of [
	[ 'OMOBILE', 'of', 't7_omobile_flags' ],
	[ 'OFORUM', 'omobile', 't7_posts' ],
] ) {
	test( `${ kept }_KEEP_DATA_ON_UNINSTALL keeps that plugin's data for a later install`, async ( {
		newSite,
	} ) => {
		const site = await newSite( {
			plugins: [],
			constants: { [ `${ kept }_KEEP_DATA_ON_UNINSTALL` ]: true },
		} );
		await installZips( site );
		await installAndUse( site );
		const keptTables = ( tables: Dump ) =>
			Object.entries( tables ).filter(
				( [ name ] ) =>
					name === table ||
					name.startsWith(
						kept === 'OMOBILE' ? 't7_omobile_' : 't7_of_'
					)
			);
		const before = keptTables( await dump( site ) );
		const uploads = forumUploads( site ).filter(
			( path ) => ! path.includes( 'public' )
		);
		expect( uploads ).not.toEqual( [] );

		await deletePlugins( site );
		const after = await dump( site );
		expect( keptTables( after ) ).toEqual( before );
		expect( forumUploads( site ) ).toEqual(
			kept === 'OFORUM' ? uploads : []
		);
		expect(
			Object.keys( after ).filter( ( name ) =>
				name.startsWith( `t7_${ removed }_` )
			)
		).toEqual( [] );

		await installZips( site );
		await site.host.activate( [ kept.toLowerCase() ] );
		expect( keptTables( await dump( site ) ) ).toEqual( before );
	} );
}

test( 'uninstall.php does nothing when it is merely loaded', async ( {
	newSite,
} ) => {
	const site = await newSite();
	const before = Object.keys( await dump( site ) );

	for ( const slug of [ 'omobile', 'oforum' ] ) {
		expect(
			(
				await site.guest.fetch(
					`/wp-content/plugins/${ slug }/uninstall.php`
				)
			).text
		).toBe( '' );
		// It exits, which site.php() reports.
		await expect(
			site.php( `require WP_PLUGIN_DIR . '/${ slug }/uninstall.php';` )
		).rejects.toThrow( 'WordPress printed' );
	}

	expect( Object.keys( await dump( site ) ) ).toEqual( before );
} );
