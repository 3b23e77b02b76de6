import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, type TestSite } from '#e2e';
import { dump, isOurs, PLUGIN_FILES, scheduledHooks } from './site-state';

const addSite = ( site: TestSite, name: string ) =>
	site.php(
		`return wpmu_create_blog( DOMAIN_CURRENT_SITE, '/${ name }/', '${ name }', 1 );`
	);

/** Asked through the main site, because a request to the site itself would install what is missing. */
const pluginTables = async ( site: TestSite, prefix: string ) =>
	Object.keys( await dump( site ) )
		.filter( ( name ) =>
			new RegExp( `^${ prefix }(omobile|of)_` ).test( name )
		)
		.map( ( name ) => name.slice( prefix.length ) );

/** Starts a public thread that holds a file. */
const POST_A_FILE = `
	wp_set_current_user( 1 );
	$send = static function ( $route, $body ) {
		$request = new WP_REST_Request( 'POST', "/oforum/v1/$route" );
		$request->set_header( 'Content-Disposition', 'attachment; filename=a.txt' );
		$request->set_body( wp_json_encode( $body ) );
		return rest_do_request( $request )->get_data();
	};
	$link = '<a href="' . $send( 'attachments', 'Words' )['url'] . '">a.txt</a>';
	$send( 'threads', array( 'room_id' => $send( 'rooms', array( 'name' => 'Room' ) )['id'], 'title' => 'Title', 'content' => $link ) );
`;

/** The folder of each upload on disk, such as `sites/2/oforum/public`. */
const uploads = ( site: TestSite ) =>
	readdirSync( join( site.contentDir, 'uploads' ), {
		recursive: true,
		encoding: 'utf8',
	} )
		.filter( ( path ) => path.endsWith( '.bin' ) )
		.map( ( path ) => join( path, '../..' ) )
		.sort();

test( 'network activation covers every site, and one added later', async ( {
	newSite,
} ) => {
	const site = await newSite( { multisite: true, active: [] } );
	await addSite( site, 'earlier' );

	await site.host.activate( [ 'omobile', 'oforum' ] );
	const later = await addSite( site, 'later' );

	const tables = await pluginTables( site, 't7_' );
	expect( tables ).toEqual(
		expect.arrayContaining( [ 'omobile_flags', 'of_reactions' ] )
	);
	expect( await pluginTables( site, 't7_2_' ) ).toEqual( tables );
	expect( await pluginTables( site, 't7_3_' ) ).toEqual( tables );
	for ( const path of [ '/', '/earlier/', '/later/' ] ) {
		expect(
			await site.php(
				"return array( (bool) get_role( 'omobile_manager' ), get_role( 'administrator' )->has_cap( 'manage_omobile' ) );",
				path
			)
		).toEqual( [ true, true ] );
		expect( await scheduledHooks( site, path ) ).toContain(
			'omobile_prune_rate_limits'
		);
		expect( ( await site.guest.fetch( `${ path }forum/` ) ).status ).toBe(
			200
		);
		expect(
			( await site.guest.fetch( `${ path }wp-json/oforum/v1/rooms` ) )
				.status
		).toBe( 200 );
	}

	await site.php( POST_A_FILE, '/earlier/' );
	await site.php( POST_A_FILE, '/later/' );
	await site.php( `update_blog_status( ${ later }, 'archived', '1' );` );
	expect( uploads( site ) ).toEqual( [
		'sites/2/oforum/public',
		'sites/2/oforum/sealed',
		'sites/3/oforum/sealed',
	] );

	await site.php( `wp_delete_site( ${ later } );` );
	expect( await pluginTables( site, 't7_3_' ) ).toEqual( [] );

	await site.php( `deactivate_plugins( ${ PLUGIN_FILES }, false, true );` );
	for ( const path of [ '/', '/earlier/' ] ) {
		expect(
			( await scheduledHooks( site, path ) ).filter( isOurs )
		).toEqual( [] );
	}
	expect( await pluginTables( site, 't7_2_' ) ).toEqual( tables );
	expect( uploads( site ) ).toEqual( [ 'sites/2/oforum/sealed' ] );
} );

test( 'activating on one site of a network leaves the others alone', async ( {
	newSite,
} ) => {
	const site = await newSite( { multisite: true, active: [] } );
	await addSite( site, 'second' );

	await site.php( "activate_plugin( 'omobile/omobile.php' );", '/second/' );
	await site.php(
		"wpmu_create_blog( DOMAIN_CURRENT_SITE, '/third/', 'third', 1 );",
		'/second/'
	);

	expect( await pluginTables( site, 't7_2_' ) ).toContain( 'omobile_flags' );
	expect( await pluginTables( site, 't7_' ) ).toEqual( [] );
	expect( await pluginTables( site, 't7_3_' ) ).toEqual( [] );
} );
