import { expect, test, type TestSite } from '#e2e';
import { create, ok } from './forum';

const addUser = ( site: TestSite, login: string, name: string ) =>
	site.php( `return wp_insert_user( array(
		'user_login' => '${ login }', 'user_email' => is_email( '${ login }' ) ?: '${ login }@shop.test', 'display_name' => '${ name }', 'user_pass' => 'password',
	) );` );

test( 'to a guest, a customer who never took part is like an account that does not exist', async ( {
	site,
} ) => {
	await addUser( site, 'customer', 'Carla Customer' );
	const admin = await site.as( 'admin' );
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const thread = await create( admin, 'threads', {
		room_id: room.id,
		title: 'Names',
		content: 'Ask @customer, @stranger or @admin',
	} );
	const asGuest = async ( path: string, name: string ) => {
		const { status, text } = await site.guest.fetch( path + name );

		return [ status, text.replaceAll( name, 'NAME' ) ];
	};

	for ( const path of [
		'/forum/profile/',
		'/forum/search/?q=ask&member=',
	] ) {
		expect( await asGuest( path, 'customer' ) ).toEqual(
			await asGuest( path, 'stranger' )
		);
	}
	expect( ( await site.guest.fetch( thread.url ) ).text ).toContain(
		`Ask @customer, @stranger or <a class="of-mention" href="${ site.url }/forum/profile/admin/">`
	);

	const customer = await site.as( 'customer' );
	expect(
		( await customer.fetch( '/forum/profile/customer/?tab=notifications' ) )
			.status
	).toBe( 200 );
	const reply = await create( customer, 'replies', {
		thread_id: thread.id,
		content: 'Here',
	} );
	expect(
		( await site.guest.fetch( '/forum/profile/customer/' ) ).status
	).toBe( 404 );
	await ok( admin, 'POST', `replies/${ reply.id }/approve` );
	expect(
		( await site.guest.fetch( '/forum/profile/customer/' ) ).text
	).toContain( 'Carla Customer' );
	expect( await ok( admin, 'GET', 'members?q=carla' ) ).toMatchObject( [
		{ username: 'customer' },
	] );
} );

test( 'no page shows an email address that is a login, or answers to a guess at it', async ( {
	site,
} ) => {
	const id = await addUser( site, 'jane@shop.test', '' );
	const admin = await site.as( 'admin' );
	const jane = await site.as( 'jane@shop.test' );
	await ok( admin, 'PUT', `moderation/members/${ id }`, { level: 2 } );
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const thread = await create( jane, 'threads', {
		room_id: room.id,
		title: 'Hello',
		content: `Words by @member.${ id }`,
	} );

	for ( const path of [
		'/forum/',
		room.url,
		`${ room.url }feed/`,
		thread.url,
		thread.author.url,
		`/forum/search/?q=words&member=member.${ id }`,
	] ) {
		const { text } = await site.guest.fetch( path );
		expect( text, path ).toContain( `Member ${ id }` );
		expect( text, path ).not.toMatch( /jane|shop[.-]test/i );
	}
	for ( const guess of [
		'jane@shop.test',
		'jane%40shop.test',
		'janeshop-test',
		'JaneShop.test',
	] ) {
		expect(
			( await site.guest.fetch( `/forum/profile/${ guess }/` ) ).status,
			guess
		).toBe( 404 );
	}
	// Mail from before has links to it.
	expect(
		( await jane.fetch( '/forum/profile/janeshop-test/' ) ).status
	).toBe( 200 );
	expect(
		await ok( jane, 'GET', `moderation/members?search=member.${ id }` )
	).toMatchObject( [ { id } ] );
} );
