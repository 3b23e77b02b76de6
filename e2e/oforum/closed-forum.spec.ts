/** The whole forum is as open as its page. */
import {
	expect,
	expectAccessible,
	test,
	type Caller,
	type TestSite,
} from '#e2e';
import { addMembers, create, ok, runJobs, upload } from './forum';

const changePage = ( site: TestSite, fields: object ) =>
	site.php(
		`wp_update_post( array( 'ID' => get_option( 'oforum_page_id' ) ) + json_decode( '${ JSON.stringify( fields ) }', true ) );`
	);

/** All that is in it says "Secret". The member follows the thread, and a mail waits for them. */
async function fill( site: TestSite ) {
	const [ admin, member ] = [
		await site.as( 'admin' ),
		await site.as( 'member' ),
	];
	const room = await create( admin, 'rooms', {
		name: 'Secret room',
		slug: 'r',
	} );
	const image = ( await upload( member ) ).body.url;
	const thread = await create( member, 'threads', {
		room_id: room.id,
		title: 'Secret title',
		content: `<p>Secret words <img src="${ image }"></p>`,
		tags: [ 'Secret tag' ],
	} );
	const answer = () =>
		create( admin, 'replies', {
			thread_id: thread.id,
			content: 'Secret answer',
		} );
	await answer();
	const embed = await site.php(
		`return get_permalink( wp_insert_post( array( 'post_title' => 'Embed', 'post_status' => 'publish', 'post_content' => '[oforum_thread id="${ thread.id }"]' ) ) );`
	);
	const paths = [
		'/forum/',
		room.url,
		`${ room.url }feed/`,
		thread.url,
		`/?of_thread=secret-title`,
		'/forum/search/?q=words',
		'/forum/profile/member/',
		'/forum/tag/secret-tag/',
		embed,
		...[
			'rooms',
			'threads',
			`threads/${ thread.id }`,
			`replies?thread_id=${ thread.id }`,
			'search?q=words',
			'similar-threads?title=secret+title',
			'tags',
		].map( ( route ) => `/wp-json/oforum/v1/${ route }` ),
	];

	return {
		thread,
		answer,
		/** The paths that show something of the forum to this caller, and its image. */
		async openTo( caller: Caller ) {
			const open: string[] = [];
			for ( const path of paths ) {
				if (
					( await caller.fetch( path ) ).text.includes( 'Secret' )
				) {
					open.push( path );
				}
			}

			return ( await caller.fetch( image ) ).status === 200
				? [ ...open, image ]
				: open;
		},
		everything: [ ...paths, image ],
	};
}

const sitemap = async ( site: TestSite ) =>
	( await site.guest.fetch( '/wp-sitemap-forum-1.xml' ) ).text;

for ( const [ name, fields ] of Object.entries( {
	'has a password': { post_password: 'sesame' },
	'is private': { post_status: 'private' },
	'is a draft': { post_status: 'draft' },
} ) ) {
	test( `when its page ${ name }, the forum is closed on every path to all but editors`, async ( {
		site,
	} ) => {
		const forum = await fill( site );
		await addMembers( site, { moderator: 2 } );
		await site.php(
			`wp_insert_user( array( 'user_login' => 'editor', 'user_pass' => 'password', 'role' => 'editor' ) );`
		);
		const member = await site.as( 'member' );
		expect( await forum.openTo( site.guest ) ).toEqual( forum.everything );
		expect( await sitemap( site ) ).toContain( 'secret-title' );

		await changePage( site, fields );

		expect( await forum.openTo( site.guest ) ).toEqual( [] );
		expect( await forum.openTo( member ) ).toEqual( [] );
		expect( await forum.openTo( await site.as( 'editor' ) ) ).toEqual(
			forum.everything
		);
		expect( await sitemap( site ) ).not.toContain( 'secret-title' );
		expect( ( await ok( member, 'GET', 'notifications' ) ).total ).toBe(
			0
		);
		expect( await ok( member, 'GET', 'members?q=a' ) ).toEqual( [] );
		expect( ( await upload( member ) ).status ).toBe( 403 );
		expect(
			(
				await (
					await site.as( 'moderator' )
				).rest( 'GET', '/oforum/v1/moderation/members' )
			).status
		).toBe( 403 );
		await runJobs( site );
		expect( site.takeMail() ).toEqual( [] );
	} );
}

test( 'the page’s password opens the forum, for mail too, until it is changed', async ( {
	site,
	visit,
	browserErrors,
} ) => {
	const forum = await fill( site );
	await changePage( site, { post_password: 'sesame' } );
	await runJobs( site );
	browserErrors.expect( /404/ );

	for ( const login of [ null, 'member' ] ) {
		const page = await visit( site, login );
		const enter = async ( password: string ) => {
			await page.getByLabel( 'Password' ).fill( password );
			await page
				.getByRole( 'button', { name: 'Open the forum' } )
				.click();
		};
		await page.goto( forum.thread.url );
		await enter( 'wrong' );
		await expect( page.getByRole( 'alert' ) ).toContainText(
			'That password is wrong'
		);
		await expectAccessible( page, '.of-root' );
		await enter( 'sesame' );
		await expect( page.getByText( 'Secret answer' ) ).toBeVisible();

		const again = await page.request.get( forum.thread.url );
		expect( again.headers()[ 'cache-control' ] ).toContain( 'no-cache' );
		expect(
			await ( await page.request.get( '/wp-sitemap-forum-1.xml' ) ).text()
		).not.toContain( 'secret-title' );
	}

	await forum.answer();
	await runJobs( site );
	expect( site.takeMail() ).toMatchObject( [ { to: 'member@example.com' } ] );

	await forum.answer();
	await changePage( site, { post_password: 'another' } );
	await runJobs( site );
	expect( site.takeMail() ).toEqual( [] );
	expect( await forum.openTo( await site.as( 'member' ) ) ).toEqual( [] );
} );

test( 'a mail’s unsubscribe link works while the page is private', async ( {
	site,
} ) => {
	await fill( site );
	await runJobs( site );
	const [ , link ] = /<(.*)>/.exec( String( site.takeMail()[ 0 ].headers ) )!;
	await changePage( site, {
		post_status: 'private',
		post_title: 'Secret club',
	} );

	const { status, text } = await site.guest.fetch( link, { method: 'POST' } );

	expect( status ).toBe( 200 );
	expect( text ).not.toContain( 'Secret' );
	await changePage( site, { post_status: 'publish' } );
	expect(
		await ok( await site.as( 'member' ), 'GET', 'subscriptions' )
	).toEqual( [] );
} );

for ( const removal of [
	'wp_trash_post( $id )',
	'wp_delete_post( $id, true )',
] ) {
	test( `after ${ removal }, the page comes back no more open than it was`, async ( {
		site,
	} ) => {
		const forum = await fill( site );
		const admin = await site.as( 'admin' );
		await changePage( site, { post_status: 'private' } );
		await site.php(
			`$id = (int) get_option( 'oforum_page_id' ); ${ removal };`
		);
		expect( await forum.openTo( site.guest ) ).toEqual( [] );

		await admin.fetch( '/wp-admin/admin.php?page=oforum' );

		expect( await forum.openTo( admin ) ).toEqual( forum.everything );
		expect( await forum.openTo( site.guest ) ).toEqual( [] );
	} );
}
