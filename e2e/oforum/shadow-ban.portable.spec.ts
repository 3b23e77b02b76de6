import { expect, test, type Caller } from '#e2e';
import { addMembers, create, ok, runJobs } from './forum';

test( 'a shadow-banned member’s posts and reactions change nothing for others, and look ordinary to them', async ( {
	site,
} ) => {
	const { troll: id } = await addMembers( site, { troll: 1 } );
	const [ admin, member, troll ] = await Promise.all(
		[ 'admin', 'member', 'troll' ].map( ( login ) => site.as( login ) )
	);
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const start = ( caller: Caller, title: string ) =>
		create( caller, 'threads', {
			room_id: room.id,
			title,
			content: 'Some words for @member',
			tags: [ 'shared' ],
			poll: { options: [ 'A', 'B' ] },
		} );
	const older = await start( member, 'Older' );
	await create( troll, 'replies', {
		thread_id: older.id,
		content: 'Earlier words',
	} );
	const newer = await start( member, 'Newer' );
	await ok( member, 'PUT', `subscriptions/room/${ room.id }` );
	await ok( admin, 'PUT', `moderation/members/${ id }`, {
		shadow_banned: true,
		reason: 'Trolling',
	} );
	await runJobs( site );
	site.takeMail();

	const pages = [
		'/forum/',
		room.url,
		`${ room.url }?sort=reply_count`,
		older.url,
		'/forum/profile/troll/',
		'/forum/profile/troll/?tab=replies',
		'/forum/search/?q=words',
		'/forum/tag/shared/',
		'/forum/?sort=unread',
		'/forum/?sort=unanswered',
	];
	const routes = [
		'rooms',
		'threads',
		`replies?thread_id=${ older.id }`,
		'search?q=words',
		'notifications',
		'tags',
		'similar-threads?title=hidden',
		`threads/${ older.id }/pulse`,
	].map( ( route ) => `/wp-json/oforum/v1/${ route }` );
	const read = ( caller: Caller ) =>
		Promise.all(
			[
				...pages,
				...routes,
				`${ room.url }feed/`,
				'/wp-sitemap-forum-1.xml',
			].map( async ( path ) =>
				// The toolbar's search form and the like have ids and nonces of their own.
				( await caller.fetch( path ) ).text.replace(
					/<div id="wpadminbar".*?(?=<div class="wp-site-blocks)/s,
					''
				)
			)
		);
	await ok( member, 'POST', 'read' );
	const before = [ await read( site.guest ), await read( member ) ];
	expect( before[ 1 ][ 3 ] ).toContain( 'Earlier words' );

	const hidden = await start( troll, 'Hidden' );
	await create( troll, 'replies', {
		thread_id: hidden.id,
		content: 'More words',
	} );
	const reply = await create( troll, 'replies', {
		thread_id: older.id,
		content: 'Rude words for @member',
	} );
	await ok( troll, 'POST', 'reactions', {
		thread_id: older.id,
		emoji: '😂',
	} );
	await ok( troll, 'PUT', `threads/${ older.id }/ballot`, {
		choices: [ 0 ],
	} );
	await ok( troll, 'POST', `threads/${ older.id }/views` );
	await runJobs( site );

	expect( [ await read( site.guest ), await read( member ) ] ).toEqual(
		before
	);
	expect( site.takeMail() ).toEqual( [] );

	expect( ( await ok( troll, 'GET', 'threads' ) ).threads ).toMatchObject( [
		{
			id: older.id,
			reply_count: 2,
			last_reply: { url: reply.url },
			reactions: { '😂': 1 },
			poll: { voters: 1 },
		},
		{
			id: hidden.id,
			reply_count: 1,
			status: 'publish',
			shadow_banned: false,
		},
		{ id: newer.id, reply_count: 0 },
	] );
	expect( await ok( troll, 'GET', `rooms/${ room.id }` ) ).toMatchObject( {
		thread_count: 3,
		reply_count: 3,
		last_post: { url: reply.url },
	} );
	expect(
		( await read( troll ) ).join() +
			JSON.stringify( await ok( troll, 'GET', 'me' ) )
	).not.toMatch( /Shadow banned|"shadow_banned":true|Trolling/ );

	expect( await ok( admin, 'GET', `replies/${ reply.id }` ) ).toMatchObject( {
		shadow_banned: true,
	} );
	await ok( admin, 'POST', `replies/${ reply.id }/approve` );
	expect(
		( await ok( member, 'GET', 'notifications' ) ).notifications[ 0 ]
			.post_id
	).toBe( reply.id );
} );
