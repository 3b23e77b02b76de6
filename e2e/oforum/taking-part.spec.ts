import { expect, expectAccessible, test, type TestSite } from '#e2e';
import { create } from './forum';

async function question( site: TestSite ) {
	const admin = await site.as( 'admin' );
	const room = await create( admin, 'rooms', { name: 'Help' } );
	const thread = await create( admin, 'threads', {
		room_id: room.id,
		title: 'Which way?',
		content: 'North or south?',
		type: 'question',
	} );
	const replies = [];
	for ( const content of [ 'First answer', 'Second answer [gallery]' ] ) {
		replies.push(
			await create( admin, 'replies', { thread_id: thread.id, content } )
		);
	}

	return { admin, room, thread, replies };
}

test( 'a moderator reacts, accepts, deletes and undoes without a page load, and pins from the panel', async ( {
	site,
	visit,
} ) => {
	const { thread, replies } = await question( site );
	const page = await visit( site, 'admin' );
	await page.goto( thread.url );
	let loads = 0;
	page.on( 'load', () => loads++ );
	const reply = page.locator( `#reply-${ replies[ 0 ].id }` );
	const choose = ( name: string ) =>
		page.getByRole( 'menuitem', { name } ).press( 'Enter' );

	await reply
		.getByRole( 'button', { name: 'Add a reaction' } )
		.press( 'Enter' );
	await choose( '🔥' );
	await expect( reply.getByRole( 'button', { pressed: true } ) ).toHaveText(
		'🔥 1'
	);
	await reply.getByRole( 'button', { name: 'Accept' } ).click();
	// A short thread points to its answer, and does not repeat it.
	await expect(
		page.getByRole( 'link', { name: 'Accepted Answer' } )
	).toHaveAttribute( 'href', `#reply-${ replies[ 0 ].id }` );
	await expect( page.getByText( 'First answer' ) ).toHaveCount( 1 );
	await reply.getByRole( 'button', { name: 'More actions' } ).click();
	await choose( 'Delete…' );
	await choose( 'Yes, delete it' );
	await expect( reply ).toHaveCount( 0 );
	await page.getByRole( 'button', { name: 'Undo' } ).click();
	await expect( reply ).toBeVisible();
	await expectAccessible( page, '.of-forum' );
	expect( loads ).toBe( 0 );

	await page.goto( '/wp-admin/admin.php?page=oforum&tab=threads' );
	const row = page.getByRole( 'row', { name: 'Which way?' } );
	await row.getByRole( 'button', { name: 'Actions' } ).click();
	await page.getByRole( 'menuitem', { name: 'Pin', exact: true } ).click();
	await expect( row ).toContainText( 'Pinned' );
} );

test( 'Markdown outlasts an expired sign-in, is posted once on a double click, and comes back for editing', async ( {
	site,
	visit,
	browserErrors,
} ) => {
	const { admin, thread } = await question( site );
	await admin.rest( 'PUT', '/oforum/v1/admin/settings', {
		of_markdown_enabled: true,
	} );
	const source = '**North**, by List<String>\n\n```\na && "\\n"\n```';
	const page = await visit( site, 'member' );
	const text = page.getByRole( 'textbox', { name: 'Your post' } );
	await page.goto( thread.url );
	await page.getByRole( 'button', { name: 'Write a reply' } ).click();
	await page.getByRole( 'button', { name: 'Markdown' } ).click();
	await text.fill( source );
	await page.getByRole( 'button', { name: 'Preview' } ).click();
	await expect(
		page.getByRole( 'region', { name: 'Preview' } ).locator( 'strong' )
	).toHaveText( 'North' );
	await expectAccessible( page, '.of-composer' );

	const cookies = await page.context().cookies();
	await page.context().clearCookies();
	browserErrors.expect( /40[03]/ );
	await page.getByRole( 'button', { name: 'Post reply' } ).click();
	await expect( page.getByRole( 'alert' ) ).toContainText(
		'You are signed out'
	);
	await page.context().addCookies( cookies );
	await page.getByRole( 'button', { name: 'Post reply' } ).dblclick();

	const posted = page
		.getByRole( 'article' )
		.filter( { hasText: 'List<String>' } );
	await expect( posted.locator( 'pre' ) ).toHaveText( 'a && "\\n"' );
	await posted.getByRole( 'button', { name: 'More actions' } ).click();
	await page.getByRole( 'menuitem', { name: 'Edit' } ).click();
	await expect( text ).toHaveValue( source );
} );

test( 'links, shortcodes and blocks work with pretty and with plain permalinks', async ( {
	site,
} ) => {
	const { admin, room, thread, replies } = await question( site );
	await admin.rest( 'PUT', '/oforum/v1/admin/settings', {
		of_replies_per_page: 1,
	} );
	const content = `[oforum_room slug="help"]<!-- wp:oforum/thread {"id":${ thread.id }} /-->`;
	const host = await site.php< number >(
		`return wp_insert_post( array( 'post_type' => 'page', 'post_status' => 'publish', 'post_title' => 'Host', 'post_content' => '${ content }' ) );`
	);

	for ( const structure of [ '/%postname%/', '' ] ) {
		await site.php(
			`$GLOBALS['wp_rewrite']->set_permalink_structure( '${ structure }' ); flush_rewrite_rules();`
		);
		const [ ofReply, ofRoom, ofHost ] = await site.php< string[] >(
			`return array_map( 'get_permalink', array( ${ replies[ 1 ].id }, ${ room.id }, ${ host } ) );`
		);

		const { text } = await site.guest.fetch( ofReply );
		expect( text ).toContain( 'Second answer &#91;gallery]' );
		expect( text ).toContain( '"@type":"QAPage"' );
		expect( text ).toMatch(
			/rel="canonical" href="[^"]*(page\/2\/|of_page=2)"/
		);
		expect( ( await site.guest.fetch( ofRoom ) ).text ).toContain(
			'<title>Help — Forum — '
		);
		expect( ( await site.guest.fetch( ofHost ) ).text ).toMatch(
			/of-row.*First answer/s
		);
	}
} );
