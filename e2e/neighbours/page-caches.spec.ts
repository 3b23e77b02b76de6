import { expect, test } from '#e2e';
import { openThread } from '../oforum/composer';
import { create, ok } from '../oforum/forum';
import { API, bearing, newInstall, signIn } from '../omobile/app';

test( 'behind a page cache, guests see a new reply, and neither a deleted one nor a room that was closed', async ( {
	site,
	beside,
} ) => {
	const thread = await openThread( site );
	const admin = await site.as( 'admin' );
	const host = await site.php(
		`return get_permalink( wp_insert_post( array( 'post_status' => 'publish', 'post_title' => 'Host', 'post_content' => '[oforum_thread id=${ thread.id }]' ) ) );`
	);
	const latest = await site.php(
		`return get_permalink( wp_insert_post( array( 'post_status' => 'publish', 'post_title' => 'Latest', 'post_content' => '<!-- wp:oforum/latest-threads /-->' ) ) );`
	);
	beside( site, 'cache-enabler' );
	const read = async ( url: string ) =>
		( await site.guest.fetch( url ) ).text;
	const isCached = async ( url: string ) => {
		await read( url );

		return ( await site.guest.fetch( url ) ).headers.has( 'x-cache' );
	};
	const pages = [ thread.url, host, latest, thread.room.url, '/forum/' ];
	for ( const url of pages ) {
		expect( await isCached( url ), url ).toBe( true );
	}

	const reply = await create( admin, 'replies', {
		thread_id: thread.id,
		content: 'Regrettable',
	} );
	expect( await read( thread.url ) ).toContain( 'Regrettable' );
	expect( await read( host ) ).toContain( 'Regrettable' );
	expect( await read( latest ) ).toMatch( /Snippets.*1 reply/s );
	expect( await read( latest ) ).not.toContain( 'oforum/build/' );

	// No purge could name these.
	for ( const url of [
		reply.url,
		`${ thread.url }page/1/`,
		'/forum/search/?q=regrettable',
		'/forum/profile/admin/?tab=replies',
		'/forum/?sort=date',
		'/wp-sitemap-forum-1.xml',
	] ) {
		expect( await isCached( url ), url ).toBe( false );
	}

	await ok( admin, 'DELETE', `replies/${ reply.id }` );
	expect( await read( thread.url ) ).not.toContain( 'Regrettable' );
	expect( await read( host ) ).not.toContain( 'Regrettable' );

	await ok( admin, 'PUT', `rooms/${ thread.room.id }`, {
		visibility: 'members',
	} );
	for ( const url of pages ) {
		expect( await read( url ), url ).not.toContain( 'Snippets' );
	}
} );

test( 'each cache is purged by its own calls, and does not purge the whole site for a reply', async ( {
	site,
	beside,
} ) => {
	const thread = await openThread( site );
	beside( site, 'page-caches' );
	const purgedBy = ( code: string ) =>
		site.php< Record< string, string[] > >( `
			wp_set_current_user( 1 );
			${ code }
			rest_do_request( '/oforum/v1/rooms' );
			return $GLOBALS['purged'];
		` );

	const afterReply = await purgedBy( `
		wp_update_post( array( 'ID' => ${ thread.id }, 'post_name' => 'да' ) );
		rest_do_request( '/oforum/v1/rooms' );
		$GLOBALS['purged'] = array();
		wp_insert_post( array( 'post_type' => 'of_reply', 'post_status' => 'publish', 'post_content' => 'Hi', 'meta_input' => array( 'of_reply_thread_id' => ${ thread.id } ) ) );
		wp_insert_post( array( 'post_title' => 'News' ) );
	` );
	const afterSetting = await purgedBy(
		`update_option( 'of_guest_read', 0 );`
	);

	for ( const cache of [
		'litespeed',
		'super-cache',
		'total-cache',
		'rocket',
		'nginx',
	] ) {
		const slug = cache === 'super-cache' ? '%D0%B4%D0%B0' : '%d0%b4%d0%b0';
		const hasOwnRule = cache !== 'super-cache' && cache !== 'rocket';

		expect( afterReply[ cache ], cache ).toContain(
			`${ site.url }/forum/thread/${ slug }/`
		);
		expect(
			afterReply[ cache ].filter(
				( what ) => ! what.startsWith( 'http' )
			),
			cache
		).toEqual( hasOwnRule ? [ 'own post' ] : [] );
		expect( afterSetting[ cache ], cache ).toEqual( [ 'all' ] );
	}
} );

test( 'a member’s page and every reply to an app are marked uncacheable, and a guest’s page is not', async ( {
	site,
	beside,
} ) => {
	const admin = await site.as( 'admin' );
	await admin.rest( 'PUT', `${ API }/admin/settings`, {
		omobile_token_namespaces: [ 'wp/v2' ],
	} );
	const app = bearing(
		site.guest,
		( await signIn( newInstall( site ), 'member' ) ).access_token
	);
	beside( site, 'page-caches' );
	const marks = ( { headers }: { headers: Headers } ) => [
		headers.get( 'x-litespeed-cache-control' ),
		headers.get( 'x-accel-expires' ),
	];

	for ( const reply of [
		await admin.fetch( '/forum/' ),
		await site.guest.rest( 'GET', '/oforum/v1/rooms' ),
		await site.guest.rest( 'GET', `${ API }/config` ),
		await app.rest( 'GET', '/wp/v2/users/me' ),
	] ) {
		expect( marks( reply ) ).toEqual( [ 'no-cache', '0' ] );
	}
	expect( marks( await site.guest.fetch( '/forum/' ) ) ).toEqual( [
		null,
		null,
	] );
	expect( marks( await site.guest.rest( 'GET', '/wp/v2/posts' ) ) ).toEqual( [
		null,
		null,
	] );
} );
