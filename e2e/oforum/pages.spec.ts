import { gzipSync } from 'node:zlib';
import { expect, expectAccessible, expectNothingCutOff, test } from '#e2e';
import { create } from './forum';

const SCRIPT = '"></title></script><script>console.error(1)</script>';

test( 'script stays text, and each page is accessible at 360 px and light for a guest', async ( {
	site,
	visit,
} ) => {
	const admin = await site.as( 'admin' );
	const room = await create( admin, 'rooms', {
		name: SCRIPT,
		description: SCRIPT,
	} );
	const thread = await create( admin, 'threads', {
		room_id: room.id,
		title: SCRIPT,
		content: SCRIPT,
	} );
	const page = await visit( site, null, {
		viewport: { width: 360, height: 800 },
	} );
	const assets = new Set< string >();
	page.on(
		'request',
		( request ) =>
			/oforum\/build\//.test( request.url() ) &&
			assets.add( request.url() )
	);

	await page.goto( '/' );
	expect( assets.size ).toBe( 0 );
	for ( const path of [
		'/forum/',
		room.url,
		'/forum/profile/admin/',
		`/forum/search/?q=${ encodeURIComponent( SCRIPT ) }`,
		thread.url,
	] ) {
		await page.goto( path );
		await expect( page.locator( '.of-forum' ) ).toContainText( SCRIPT );
		await expectNothingCutOff( page );
		await expectAccessible( page, '.of-forum' );
	}
	expect(
		JSON.parse(
			( await page
				.locator( '[type="application/ld+json"]' )
				.textContent() )!
		).headline
	).toBe( SCRIPT );

	const files = await Promise.all(
		[ ...assets ].map( ( url ) => site.guest.fetch( url ) )
	);
	expect( files.length ).toBeGreaterThan( 1 );
	expect(
		files.reduce( ( sum, { text } ) => sum + gzipSync( text ).length, 0 )
	).toBeLessThan( 25_000 );

	// A guest's page holds nothing that expires, so a cached copy searches as this one does.
	expect( await page.evaluate( 'OF.nonce + OF.ajaxNonce' ) ).toBe( '' );
	await page.locator( '#of-search-input' ).fill( 'console' );
	await expect(
		page.locator( '#of-search-results mark' ).first()
	).toHaveText( 'console' );
} );

test( 'parallel replies are all counted, a repeated one is posted once, and pages add at most 15 queries', async ( {
	site,
} ) => {
	const admin = await site.as( 'admin' );
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const { id, url } = await create( admin, 'threads', {
		room_id: room.id,
		title: 'Busy',
		content: 'Go',
	} );
	await Promise.all(
		Array.from( { length: 40 }, ( _, index ) =>
			create( admin, 'replies', {
				thread_id: id,
				content: 'Me too',
				request_id: `${ Math.floor( index / 2 ) }`,
			} )
		)
	);

	expect(
		await site.php(
			`return get_post_meta( ${ id }, 'of_thread_reply_count', true );`
		)
	).toBe( '20' );
	expect(
		( await admin.rest( 'GET', `/oforum/v1/rooms/${ room.id }` ) ).body
			.reply_count
	).toBe( 20 );
	expect( ( await site.wp( 'oforum', 'rebuild' ) ).stdout ).toContain(
		'rebuilt: 22'
	);

	const queries = ( address: string ) =>
		site.php< number >( `
$_SERVER['REQUEST_URI'] = '${ address.replace( site.url, '' ) }';
$_SERVER['PHP_SELF'] = '/index.php';
define( 'WP_USE_THEMES', true );
ob_start(); wp(); require ABSPATH . WPINC . '/template-loader.php';
return str_contains( ob_get_clean(), '${ address === '/sample-page/' ? 'Sample Page' : 'Busy' }' ) ? get_num_queries() : throw new Exception( 'Another page was served.' );` );
	await queries( '/sample-page/' );
	const floor = await queries( '/sample-page/' );
	for ( const address of [ '/forum/', room.url, url ] ) {
		expect(
			( await queries( address ) ) - floor,
			address
		).toBeLessThanOrEqual( 15 );
	}
} );

test( 'a button that is pressed before the script has arrived acts once it has', async ( {
	site,
	visit,
} ) => {
	const room = await create( await site.as( 'admin' ), 'rooms', {
		name: 'Room',
	} );
	const page = await visit( site, 'member' );
	let deliver = () => {};
	const delivered = new Promise< void >( ( resolve ) => {
		deliver = resolve;
	} );
	await page.route( /oforum\/build\/.*\.js/, async ( route ) => {
		await delivered;
		await route.fallback();
	} );

	await page.goto( room.url, { waitUntil: 'commit' } );
	await page.getByRole( 'button', { name: 'New Thread' } ).click();
	deliver();

	await expect( page.getByLabel( 'Title' ) ).toBeVisible();
} );

test( 'the composer keeps the text through a reload and a refusal', async ( {
	site,
	visit,
	browserErrors,
} ) => {
	const admin = await site.as( 'admin' );
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const { id, url } = await create( admin, 'threads', {
		room_id: room.id,
		title: 'Title',
		content: 'Words',
	} );
	const page = await visit( site, 'member' );
	const text = page.getByRole( 'textbox', { name: 'Your post' } );
	const open = async () => {
		await page.goto( url );
		await page.getByRole( 'button', { name: 'Write a reply' } ).click();
	};

	await open();
	await text.pressSequentially( 'Hello @adm' );
	await page.getByRole( 'option', { name: 'Admin' } ).click();
	await open();
	await admin.rest( 'PUT', `/oforum/v1/threads/${ id }`, { closed: true } );
	browserErrors.expect( /403/ );
	await page.getByRole( 'button', { name: 'Post reply' } ).click();

	await expect( page.getByRole( 'alert' ) ).toContainText(
		'This thread is closed'
	);
	await expect( text ).toHaveText( 'Hello @admin' );
} );
