import type { Page } from '@playwright/test';
import {
	expect,
	expectAccessible,
	expectNothingCutOff,
	test,
	type TestSite,
} from '#e2e';
import { chooseFromMenu, create, ok } from './forum';

const REPLIES = 400;
const FIRST_ID = 100_000;

/** Post number N says "Post N", and was written N days after New Year's Eve 2019. */
async function longThread( site: TestSite ) {
	const admin = await site.as( 'admin' );
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const thread = await create( admin, 'threads', {
		room_id: room.id,
		title: 'Long',
		type: 'question',
		content: 'Post 1',
	} );
	await site.php( `
		global $wpdb;
		$day = "'2019-12-31 12:00:00' + INTERVAL seq DAY";
		$all = 'FROM seq_2_to_${ REPLIES + 1 }';
		$wpdb->query( "INSERT INTO $wpdb->posts (ID, post_author, post_date, post_date_gmt, post_content, post_type, post_title, post_excerpt, to_ping, pinged, post_content_filtered) SELECT ${ FIRST_ID } + seq, 1, $day, $day, CONCAT('<p>Post ', seq, '</p>'), 'of_reply', '', '', '', '', '' $all" );
		$wpdb->query( "INSERT INTO $wpdb->postmeta (post_id, meta_key, meta_value) SELECT ${ FIRST_ID } + seq, 'of_reply_thread_id', ${ thread.id } $all" );
		$wpdb->query( "INSERT INTO $wpdb->of_reply_lookup (reply_id, thread_id, author_id, state, created_at) SELECT ${ FIRST_ID } + seq, ${ thread.id }, 1, 'visible', $day $all" );
		wp_update_post( array( 'ID' => ${ thread.id }, 'post_date' => '2020-01-01 12:00:00', 'post_date_gmt' => '2020-01-01 12:00:00' ) );
	` );

	return { admin, thread };
}

const post = ( page: Page, number: number ) =>
	page.locator( `#reply-${ FIRST_ID + number }` );

const topOf = ( page: Page, number: number ) =>
	post( page, number ).evaluate( ( one ) =>
		Math.round( one.getBoundingClientRect().top )
	);

const expectAt = ( page: Page, number: number, top: number ) =>
	expect
		.poll( async () => Math.abs( ( await topOf( page, number ) ) - top ) )
		.toBeLessThan( 3 );

const scrollTo = ( page: Page, number: number ) =>
	post( page, number ).evaluate( ( one ) => one.scrollIntoView() );

const numbersShown = async ( page: Page ) =>
	(
		await page
			.locator( '.of-post:not(.of-post--pinned) .of-prose' )
			.allTextContents()
	).map( ( text ) => Number( text.slice( 'Post '.length ) ) );

const from = ( first: number, length: number ) =>
	Array.from( { length }, ( _, index ) => first + index );

test( 'a guest scrolls through a long thread, jumps about in it, and comes back to the same place', async ( {
	site,
	visit,
	browserErrors,
} ) => {
	const { admin, thread } = await longThread( site );
	await ok( admin, 'PUT', `threads/${ thread.id }/solution`, {
		reply_id: FIRST_ID + 300,
	} );
	const page = await visit( site, null );
	const scripts: Promise< string >[] = [];
	page.on(
		'response',
		( response ) =>
			/oforum\/build\/.*\.js/.test( response.url() ) &&
			scripts.push( response.text() )
	);
	const slider = page.getByRole( 'slider', {
		name: 'Position in the thread',
	} );

	await test.step( 'pages follow each other, and the far ones are let go', async () => {
		await page.goto( thread.url );
		await expect( slider ).toHaveAttribute(
			'aria-valuetext',
			'Post 1 of 401, Jan 2020'
		);
		await page.evaluate(
			`window.rendered = 0; document.addEventListener( 'oforum:rendered', () => rendered++ )`
		);
		await scrollTo( page, 26 );
		await expect( post( page, 27 ) ).toBeAttached();
		await expect( page.locator( '.of-post--pinned' ) ).toHaveText(
			/Post 300/
		);
		for ( let last = 51; last <= 176; last += 25 ) {
			await scrollTo( page, last );
		}
		await expect( post( page, 201 ) ).toBeAttached();

		expect( await numbersShown( page ) ).toEqual( from( 52, 150 ) );
		expect( await page.evaluate( 'rendered' ) ).toBe( 7 );
		expect( ( await Promise.all( scripts ) ).join() ).not.toContain(
			'react.'
		);
	} );

	await test.step( 'the address follows, and reload and Back return', async () => {
		await scrollTo( page, 175 );
		await page.evaluate( 'scrollBy( 0, 23 )' );
		await expect( page ).toHaveURL(
			`${ thread.url }page/7/#reply-${ FIRST_ID + 175 }`
		);
		const top = await topOf( page, 175 );
		await page.reload();
		await expectAt( page, 175, top );
		await post( page, 177 ).getByRole( 'link', { name: 'Admin' } ).click();
		await page.waitForURL( /profile/ );
		await page.goBack();
		await expectAt( page, 175, top );
	} );

	await test.step( 'earlier pages come in above, and nothing moves', async () => {
		await scrollTo( page, 153 );
		const top = await topOf( page, 153 );
		await expect( post( page, 127 ) ).toBeAttached();
		await expectAt( page, 153, top );
	} );

	await test.step( 'the timeline jumps by keyboard, number and date, and leads to the footer', async () => {
		await slider.press( 'End' );
		await expect( post( page, 401 ) ).toBeInViewport();
		await page
			.locator( 'footer.wp-block-template-part' )
			.scrollIntoViewIfNeeded();
		await expect(
			page.locator( 'footer.wp-block-template-part' )
		).toBeInViewport();
		await slider.press( 'ArrowUp' );
		await expect( slider ).toHaveAttribute(
			'aria-valuetext',
			'Post 400 of 401, Feb 2021'
		);

		await slider.press( 'PageUp' );
		await expect( post( page, 375 ) ).toBeInViewport();

		await page.getByRole( 'button', { name: 'Go to…' } ).click();
		await page.getByLabel( 'Or a date' ).fill( '2020-03-01' );
		await expectAccessible( page, '.of-dialog' );
		await page.getByRole( 'button', { name: 'Go', exact: true } ).click();
		await expect( post( page, 61 ) ).toBeFocused();
		await page.keyboard.press( 'j' );
		await expect( post( page, 62 ) ).toBeFocused();
		await page.keyboard.press( '#' );
		await page.getByLabel( 'Post number' ).fill( '240' );
		await page.keyboard.press( 'Enter' );
		await expect( post( page, 240 ) ).toBeInViewport();
		await expect( slider ).toHaveValue( '240' );
	} );

	await test.step( 'a failed fetch says so, and a deletion in between loses no reply', async () => {
		browserErrors.expect( /503/ );
		await page.route(
			/page\/15\//,
			( route ) => route.fulfill( { status: 503 } ),
			{ times: 1 }
		);
		await page.goto(
			`${ thread.url }?reply=${ FIRST_ID + 330 }#reply-${ FIRST_ID + 330 }`
		);
		await expect( post( page, 326 ) ).toBeAttached();
		await scrollTo( page, 351 );
		await expect(
			page
				.getByRole( 'alert' )
				.filter( { hasText: 'could not be loaded' } )
		).toBeVisible();
		await ok( admin, 'DELETE', `replies/${ FIRST_ID + 5 }` );
		await page.getByRole( 'button', { name: 'Try again' } ).click();
		await expect( post( page, 377 ) ).toBeAttached();
		expect( await numbersShown( page ) ).toEqual( from( 302, 76 ) );
	} );

	await test.step( 'on a phone the timeline is a bar at the bottom', async () => {
		await page.setViewportSize( { width: 375, height: 667 } );
		await expect( slider ).toBeInViewport();
		await slider.click( { position: { x: 2, y: 30 } } );
		await expect(
			page.getByRole( 'heading', { name: 'Long' } )
		).toBeInViewport();
		await expect( page ).toHaveURL( thread.url );
		await expectNothingCutOff( page );
		await expectAccessible( page, '.of-timeline' );
	} );
} );

test( 'a member keeps their place through an edit and a deletion, also in an embedded thread with plain permalinks', async ( {
	site,
	visit,
} ) => {
	const { thread } = await longThread( site );
	const [ url, host ] = await site.php< string[] >( `
		$GLOBALS['wp_rewrite']->set_permalink_structure( '' );
		update_option( 'of_replies_per_page', 10 );
		update_user_meta( 1, 'show_admin_bar_front', 'false' );
		return array( get_permalink( ${ thread.id } ), get_permalink( wp_insert_post( array( 'post_title' => 'Host', 'post_status' => 'publish', 'post_content' => '[oforum_thread id="${ thread.id }"]' ) ) ) );
	` );
	const page = await visit( site, 'admin' );

	await page.goto( `${ url }&reply=${ FIRST_ID + 51 }` );
	await expect( post( page, 52 ) ).toBeInViewport();
	const top = await topOf( page, 51 );
	await chooseFromMenu( page, FIRST_ID + 52, 'Edit' );
	await page.getByRole( 'textbox', { name: 'Your post' } ).fill( 'Edited' );
	await page.getByRole( 'button', { name: 'Save changes' } ).click();
	await expect( post( page, 52 ) ).toContainText( 'Edited' );
	await expectAt( page, 51, top );

	await chooseFromMenu( page, FIRST_ID + 52, 'Delete…' );
	await page.getByRole( 'menuitem', { name: 'Yes, delete it' } ).click();
	await expect( post( page, 52 ) ).toHaveCount( 0 );
	await expectAt( page, 51, top );

	await page.keyboard.press( 'r' );
	await page
		.getByRole( 'textbox', { name: 'Your post' } )
		.pressSequentially( 'jk/?#u' );
	await page.getByRole( 'button', { name: 'Post reply' } ).click();
	await expect(
		page.locator( '.of-post', { hasText: 'jk/?#u' } )
	).toBeInViewport();
	await page.goBack();
	await expectAt( page, 51, top );

	await page.goto( host );
	await page.getByRole( 'button', { name: 'Show later replies' } ).click();
	await expect( post( page, 12 ) ).toBeFocused();
	await scrollTo( page, 15 );
	const topInHost = await topOf( page, 15 );
	await chooseFromMenu( page, FIRST_ID + 15, 'Bookmark' );
	await expect(
		post( page, 15 ).getByRole( 'img', { name: 'Bookmarked' } )
	).toBeVisible();
	await expectAt( page, 15, topInHost );
	await expect( page ).toHaveURL( host );
} );
