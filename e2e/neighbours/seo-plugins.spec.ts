import { expect, test } from '#e2e';
import { openThread } from '../oforum/composer';
import { create, ok, upload } from '../oforum/forum';

const PLUGINS = [ 'yoast', 'rank-math', 'aioseo', 'seopress', 'seo-framework' ];

test( 'SEO plugins get each forum page’s own title, address and robots rule, and keep theirs elsewhere', async ( {
	site,
	beside,
} ) => {
	const thread = await openThread( site, 'Say "hi" here' );
	const admin = await site.as( 'admin' );
	await ok( admin, 'PUT', 'admin/settings', { of_threads_per_page: 1 } );
	await ok( admin, 'PUT', `rooms/${ thread.room.id }`, {
		description: 'About it',
	} );
	await create( admin, 'threads', {
		room_id: thread.room.id,
		title: 'A <b> tag',
		content: 'Words',
	} );
	beside( site, 'seo-plugins' );
	const html = async ( url: string ) =>
		( await site.guest.fetch( url ) ).text;
	const heads = async ( url: string ) =>
		JSON.parse(
			/id="heads"[^>]*>(.*?)<\/script>/.exec( await html( url ) )![ 1 ]
		);

	const secondPage = await heads( '/forum/room/page/2/' );
	const search = await heads( '/forum/search/?q=words' );
	const elsewhere = await heads( '/sample-page/' );
	for ( const plugin of PLUGINS ) {
		expect( secondPage[ plugin ], plugin ).toMatchObject( {
			title: expect.stringMatching( /^Room — Forum — Page 2/ ),
			canonical: `${ site.url }/forum/room/page/2/`,
			description: 'About it',
			noindex: false,
		} );
		expect( secondPage[ plugin ].graph, plugin ).toBeFalsy();
		expect( search[ plugin ].noindex, plugin ).toBe( true );
		expect( elsewhere[ plugin ], plugin ).toMatchObject( {
			title: 'theirs',
			canonical: 'theirs',
			description: 'theirs',
			noindex: false,
		} );
		expect( elsewhere[ plugin ].graph, plugin ).not.toBe( false );
	}

	// SEOPress prints these as they are.
	expect( ( await heads( thread.url ) ).seopress ).toMatchObject( {
		description: 'Say &quot;hi&quot; here',
		social: expect.stringContaining(
			'<meta name="twitter:description" content="Say &quot;hi&quot; here">'
		),
	} );
	expect( await html( '/forum/thread/a-b-tag/' ) ).toContain(
		'<title>A &lt;b&gt; tag — '
	);
	expect( await html( '/sample-page/' ) ).toContain( '<title>Their title' );
} );

test( 'each plugin’s sitemap leads to the public threads, and to no other', async ( {
	site,
	beside,
} ) => {
	const thread = await openThread( site );
	const admin = await site.as( 'admin' );
	const closed = await create( admin, 'rooms', {
		name: 'Staff',
		visibility: 'members',
	} );
	await create( admin, 'threads', {
		room_id: closed.id,
		title: 'Secret',
		content: 'Words',
	} );
	beside( site, 'seo-plugins' );

	const found = await site.php( `
		$provided = static fn( $hook ) => array(
			array_column( apply_filters( $hook, array() )[0]->get_index_links( 100 ), 'loc' ),
			array_column( apply_filters( $hook, array() )[0]->get_sitemap_links( 'oforum', 100, 1 ), 'loc' ),
		);
		$may_cache = static function ( $sitemap ) {
			set_query_var( 'sitemap', $sitemap );
			return apply_filters( 'rank_math/sitemap/enable_caching', true );
		};
		return array(
			'yoast'     => $provided( 'wpseo_sitemaps_providers' ),
			'rankMath'  => $provided( 'rank_math/sitemap/providers' ),
			'cached'    => array_map( $may_cache, array( '1', 'oforum', 'post' ) ),
			'aioseo'    => array_column( apply_filters( 'aioseo_sitemap_indexes', array() ), 'loc' ),
			'seopress'  => array_column( apply_filters( 'seopress_sitemaps_external_link', null ), 'sitemap_url' ),
			'framework' => array_keys( apply_filters( 'the_seo_framework_sitemap_additional_urls', array() ) ),
		);
	` );

	const open = [ thread.room.url, thread.url ];
	const provided = [ [ `${ site.url }/oforum-sitemap.xml` ], open ];
	const file = `${ site.url }/?of_sitemap=1`;
	expect( found ).toEqual( {
		yoast: provided,
		rankMath: provided,
		cached: [ false, false, true ],
		aioseo: [ file ],
		seopress: [ file ],
		framework: open,
	} );
	expect(
		( await admin.fetch( file ) ).text.match( /(?<=<loc>)[^<]+/g )
	).toEqual( open );
	expect( ( await site.guest.fetch( '/?of_sitemap=2' ) ).status ).toBe( 404 );
} );

test( 'a post of only an image has it in the structured data', async ( {
	site,
} ) => {
	const image = ( await upload( await site.as( 'admin' ) ) ).body;
	const thread = await openThread( site, `<img src="${ image.url }">` );

	const { text } = await site.guest.fetch( thread.url );
	const data = JSON.parse(
		/ld\+json[^>]*>(.*?)<\/script>/s.exec( text )![ 1 ]
	);

	expect( data.image ).toBe( image.url );
	expect( data ).not.toHaveProperty( 'text' );
} );
