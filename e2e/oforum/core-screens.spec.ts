import { expect, test, type Caller, type TestSite } from '#e2e';
import { addMembers, create, ok } from './forum';

/** A thread in a staff room, one that waits, and a shadow-banned one. Each says "Secret". */
async function hideThreads( site: TestSite ) {
	const ids = await addMembers( site, { newcomer: null, troll: 1 } );
	const admin = await site.as( 'admin' );
	await ok( admin, 'PUT', `moderation/members/${ ids.troll }`, {
		shadow_banned: true,
	} );
	const open = await create( admin, 'rooms', { name: 'Open' } );
	const staff = await create( admin, 'rooms', {
		name: 'Secret room',
		visibility: 'role',
		required_role: 'editor',
	} );
	const start = async ( login: string, room ) =>
		create( await site.as( login ), 'threads', {
			room_id: room.id,
			title: `Secret of ${ login }`,
			content: 'Secret words',
		} );

	return {
		trollId: ids.troll,
		threads: [
			await start( 'admin', staff ),
			await start( 'newcomer', open ),
			await start( 'troll', open ),
		],
	};
}

async function writer( site: TestSite, ...capabilities: string[] ) {
	await site.php( `
		$id = wp_insert_user( array( 'user_login' => 'writer', 'user_pass' => 'password', 'role' => 'author' ) );
		array_map( array( get_userdata( $id ), 'add_cap' ), json_decode( '${ JSON.stringify( capabilities ) }' ) );
		wp_insert_post( array( 'post_title' => 'Plain secret', 'post_status' => 'publish', 'post_author' => $id ) );
	` );

	return site.as( 'writer' );
}

/** Asks as wp-admin's scripts do, with the nonce that its screens hold. */
async function ajax(
	site: TestSite,
	caller: Caller,
	nonceField: string,
	nonceAction: string,
	fields: object
) {
	const cookie = decodeURIComponent(
		/wordpress_logged_in_\w+=([^;]+)/.exec( caller.headers.Cookie )![ 1 ]
	);
	const nonce = await site.php( `
		$_COOKIE[ LOGGED_IN_COOKIE ] = '${ cookie }';
		wp_set_current_user( username_exists( 'writer' ) );
		return wp_create_nonce( '${ nonceAction }' );
	` );
	const body = new URLSearchParams( { ...fields, [ nonceField ]: nonce } );

	return (
		await caller.fetch( '/wp-admin/admin-ajax.php', {
			method: 'POST',
			body,
		} )
	).text;
}

test( 'the link dialog, Media > Attach and the permalink box know no hidden thread', async ( {
	site,
} ) => {
	const { threads } = await hideThreads( site );
	const caller = await writer( site );

	for ( const found of [
		await ajax( site, caller, '_ajax_linking_nonce', 'internal-linking', {
			action: 'wp-link-ajax',
		} ),
		await ajax( site, caller, '_ajax_linking_nonce', 'internal-linking', {
			action: 'wp-link-ajax',
			search: 'secret',
		} ),
		await ajax( site, caller, '_ajax_nonce', 'find-posts', {
			action: 'find_posts',
			ps: 'secret',
		} ),
		( await caller.rest( 'GET', '/wp/v2/search?search=secret' ) ).text,
	] ) {
		expect( found ).toContain( 'Plain secret' );
		expect( found ).not.toContain( 'Secret' );
	}

	for ( const { id } of threads ) {
		for ( const found of [
			await ajax( site, caller, 'getpermalinknonce', 'getpermalink', {
				action: 'get-permalink',
				post_id: id,
			} ),
			await ajax(
				site,
				caller,
				'samplepermalinknonce',
				'samplepermalink',
				{ action: 'sample-permalink', post_id: id }
			),
		] ) {
			expect( found ).not.toMatch( /secret|^-1$/i );
		}
	}
} );

test( 'the comments screen names no hidden thread or room', async ( {
	site,
} ) => {
	const { threads } = await hideThreads( site );
	const screenOf = async ( caller: Caller, id: number ) =>
		( await caller.fetch( `/wp-admin/edit-comments.php?p=${ id }` ) ).text;
	const caller = await writer( site );
	const admin = await site.as( 'admin' );

	for ( const id of [
		threads[ 0 ].room_id,
		...threads.map( ( thread ) => thread.id ),
	] ) {
		expect( await screenOf( caller, id ) ).toContain( 'Comments on' );
		expect( await screenOf( caller, id ) ).not.toContain( 'Secret' );
		expect( await screenOf( admin, id ) ).toContain( 'Secret' );
	}
} );

test( 'only an administrator exports the forum', async ( { site } ) => {
	await hideThreads( site );
	const shopManager = await writer( site, 'export' );
	const download = async ( caller: Caller, content: string ) =>
		(
			await caller.fetch(
				`/wp-admin/export.php?download=true&content=${ content }`
			)
		).text;

	for ( const content of [ 'all', 'of_thread', 'of_room' ] ) {
		const file = await download( shopManager, content );
		expect( file ).toContain( '</channel>' );
		expect( file ).not.toContain( 'Secret' );
		expect( await download( await site.as( 'admin' ), content ) ).toContain(
			'Secret'
		);
	}
} );

test( 'a forum post does not make its writer one of the site’s authors', async ( {
	site,
} ) => {
	const { trollId } = await hideThreads( site );

	expect(
		( await site.guest.fetch( '/wp-sitemap-users-1.xml' ) ).text
	).not.toContain( 'troll' );
	expect(
		( await site.guest.fetch( `/?author=${ trollId }` ) ).headers.get(
			'location'
		)
	).toBeNull();
	expect(
		( await site.guest.fetch( '/?author=1' ) ).headers.get( 'location' )
	).toContain( '/author/admin/' );
} );

test( 'a member’s id leads to no email address', async ( { site } ) => {
	const ids = await site.php( `
		$add = fn( $login, $name ) => wp_insert_user( array( 'user_login' => $login, 'user_pass' => 'password', 'display_name' => $name ) );
		return array( $add( 'jane@shop.test', '' ), $add( 'joe@shop.test', 'Joe' ) );
	` );

	for ( const id of ids ) {
		for ( const more of [ '', '&feed=rss2', '&s=hello', '&paged=2' ] ) {
			const page = await site.guest.fetch( `/?author=${ id }${ more }` );
			expect( page.headers.get( 'location' ) ?? page.text ).not.toMatch(
				/shop[.-]test/
			);
		}
		expect( ( await site.guest.fetch( `/?author=${ id }` ) ).status ).toBe(
			404
		);
	}
	expect( ( await site.guest.fetch( '/author/admin/' ) ).status ).toBe( 200 );
} );
