import { expect, test } from '#e2e';
import { seedBbPress } from './import-data';

test( 'WP-CLI imports once, and old addresses answer 301 to those who may see them', async ( {
	site,
} ) => {
	const run = ( ...flags: string[] ) =>
		site.wp( 'oforum', 'import', 'bbpress', ...flags );
	const leadsTo = async ( path: string, caller = site.guest ) => {
		const { status, headers } = await caller.fetch( path );

		return status === 301
			? headers.get( 'location' )!.replace( site.url, '' )
			: status;
	};
	expect( await run() ).toMatchObject( {
		code: 1,
		stderr: expect.stringContaining( 'no bbPress' ),
	} );
	const old = await seedBbPress( site );

	expect( ( await run( '--dry-run', '--format=csv' ) ).stdout ).toContain(
		'topic,11,9,0,2'
	);
	expect( await leadsTo( '/forums/topic/same-title/' ) ).toBe( 404 );
	expect( ( await run() ).stdout ).toContain( 'forum, 1 noted: Nested' );
	const { totals } = JSON.parse( ( await run( '--format=json' ) ).stdout );
	expect( totals.map( ( { imported } ) => imported ) ).toEqual(
		Array( 8 ).fill( 0 )
	);
	expect( totals.map( ( { existing } ) => existing ) ).toEqual( [
		7, 9, 5, 3, 4, 2, 2, 1,
	] );

	const thread = '/forum/thread/same-title/';
	for ( const [ path, expected ] of Object.entries( {
		'/forums/topic/same-title/': thread,
		'/?topic=same-title': thread,
		[ `/?p=${ old.topic }` ]: thread,
		'/forums/forum/help/setup/': '/forum/setup/',
		'/forums/topic-tag/c/': '/forum/tag/c-plus-plus/',
		'/forums/topic/staff-secret/': 404,
		'/?topic[]=x&post_type[]=y': 200,
	} ) ) {
		expect( await leadsTo( path ), path ).toBe( expected );
	}
	expect(
		await leadsTo( '/forums/topic/staff-secret/', await site.as( 'admin' ) )
	).toBe( '/forum/thread/staff-secret/' );

	// As when bbPress's files are removed without deactivating it.
	await site.php(
		`update_option( 'rewrite_rules', array( 'forums/topic/([^/]+)(?:/([0-9]+))?/?$' => 'index.php?topic=$matches[1]&page=$matches[2]' ) + get_option( 'rewrite_rules' ) );`
	);
	expect( await leadsTo( '/forums/topic/same-title/' ) ).toBe( thread );

	// A page, and a 404 that is not bbPress's.
	expect(
		await site.php( `
			global $wp, $wp_filter, $wp_query, $wpdb;
			$hook = $wp_filter['template_redirect']->callbacks[-10];
			$cost = static function () use ( $hook, $wpdb ) {
				$before = $wpdb->num_queries;
				array_map( 'call_user_func', array_column( $hook, 'function' ) );
				return array( $wpdb->num_queries - $before, class_exists( OForum\\Import\\OldAddresses::class, false ) );
			};
			$_SERVER['REQUEST_METHOD'] = 'GET';
			$wp->request = 'about';
			$wp->query_vars = array( 'pagename' => 'about' );
			$page = $cost();
			$wp_query->set_404();
			return array( $page, $cost() );
		` )
	).toEqual( [
		[ 0, false ],
		[ 0, true ],
	] );
} );
