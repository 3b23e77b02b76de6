/** One long script, run on two like sites: by an ordinary member on one, and by a shadow-banned one on the other. */
import { expect, test, type TestSite } from '#e2e';
import { addMembers, attach, create, ok, upload } from './forum';

/** What differs between any two sites and moments. */
const evened = ( text: string, site: TestSite ) =>
	text
		.replaceAll( new URL( site.url ).port, 'PORT' )
		.replace( /[0-9a-f]{32}/g, 'KEY' )
		.replace(
			/\d{4}-\d\d-\d\dT[\d:]+Z|\w{3}, \d\d \w{3} \d{4} [\d:]+/g,
			'TIME'
		);

async function transcript( site: TestSite, isBanned: boolean ) {
	const { twin: id } = await addMembers( site, { twin: 1 } );
	const [ admin, other, twin ] = await Promise.all(
		[ 'admin', 'member', 'twin' ].map( ( login ) => site.as( login ) )
	);
	await ok( admin, 'PUT', 'admin/settings', {
		of_posts_per_minute: 0,
		of_replies_per_page: 5,
	} );
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const question = ( title: string ) => ( {
		room_id: room.id,
		title,
		type: 'question',
		content: 'Some words',
		tags: [ 'shared' ],
		poll: { options: [ 'A', 'B' ] },
	} );
	const earlier = await create( twin, 'threads', question( 'Earlier' ) );
	const helped = await create( other, 'replies', {
		thread_id: earlier.id,
		content: 'Help in words',
	} );
	const theirs = await create( other, 'threads', question( 'Theirs' ) );
	await ok( admin, 'PUT', `moderation/members/${ id }`, {
		shadow_banned: isBanned,
	} );

	const seen: Record< string, string > = {};
	const note = ( what: string, text: string ) => {
		seen[ `${ Object.keys( seen ).length } ${ what }` ] = evened(
			text,
			site
		);
	};
	const call = async ( method: string, route: string, fields?: object ) => {
		const { status, text, body } = await twin.rest(
			method,
			`/oforum/v1/${ route }`,
			fields
		);
		note( `${ method } ${ route }`, `${ status } ${ text }` );

		return body;
	};
	const reply = ( thread, content: string, more = {} ) =>
		call( 'POST', 'replies', { thread_id: thread.id, content, ...more } );

	const image = ( await upload( twin ) ).body.url;
	const file = ( await attach( twin ) ).body.url;
	const own = await call( 'POST', 'threads', {
		...question( 'Own' ),
		content: `<p>Some words <img src="${ image }"></p>`,
	} );
	const look = async () => {
		for ( const route of [
			'me',
			'rooms',
			'tags',
			'bookmarks',
			'subscriptions',
			'notifications',
			'members?q=t',
			'search?q=words',
			'similar-threads?title=own',
			'threads',
			'threads?orderby=reply_count',
			'threads?only=unanswered&per_page=1',
			'threads?only=unread&per_page=1',
			...[ own, earlier, theirs ].flatMap( ( thread ) => [
				`threads/${ thread.id }/pulse`,
				`replies?thread_id=${ thread.id }`,
			] ),
		] ) {
			await call( 'GET', route );
		}
		for ( const path of [
			'/forum/',
			'/forum/room/',
			'/forum/room/feed/',
			'/forum/tag/shared/',
			'/forum/profile/twin/',
			'/forum/profile/twin/?tab=replies',
			'/forum/thread/own/',
			'/forum/thread/own/page/2/',
			'/forum/thread/earlier/',
			'/forum/thread/theirs/',
		] ) {
			const { status, text } = await twin.fetch( path );
			note(
				path,
				`${ status } ${ /<div class="of-root.*<\/main>|<item>.*/s.exec( text )![ 0 ] }`
			);
		}
		note(
			'image',
			( await twin.fetch( image ) ).headers.get( 'cache-control' )!
		);
	};

	await reply( own, 'A link too early: https://example.com/' );
	const answer = await reply( own, 'My own answer in words, @twin' );
	for ( let count = 0; count < 5; count++ ) {
		await reply( own, `More words ${ count }`, { parent_id: answer.id } );
	}
	await reply( theirs, 'A link that trust allows: https://example.com/' );
	await reply( theirs, `<a href="${ file }">Notes</a>` );
	const late = await reply( earlier, 'I found it myself' );
	await call( 'PUT', `threads/${ own.id }/solution`, {
		reply_id: answer.id,
	} );
	await call( 'PUT', `threads/${ earlier.id }/solution`, {
		reply_id: helped.id,
	} );
	await call( 'PUT', `threads/${ earlier.id }/solution`, {
		reply_id: late.id,
	} );
	await call( 'GET', `replies/${ late.id }` );
	for ( const thread of [ own, theirs ] ) {
		await call( 'POST', `threads/${ thread.id }/views` );
		await call( 'POST', 'reactions', {
			thread_id: thread.id,
			emoji: '👍',
		} );
		await call( 'PUT', `threads/${ thread.id }/ballot`, {
			choices: [ 0 ],
		} );
		await call( 'PUT', `bookmarks/${ thread.id }` );
	}
	await call( 'PUT', `threads/${ own.id }`, {
		poll: { options: [ 'C', 'D' ] },
	} );
	await call( 'POST', 'reports', { post_id: theirs.id, reason: 'spam' } );
	await look();

	await call( 'PUT', `threads/${ own.id }/solution`, { reply_id: 0 } );
	await call( 'PUT', `replies/${ answer.id }`, { content: 'Other words' } );
	await call( 'GET', `posts/${ answer.id }/edits` );
	await call( 'DELETE', `replies/${ late.id }` );
	await call( 'PUT', `threads/${ earlier.id }`, { content: 'Edited words' } );
	await call( 'POST', 'read' );
	await look();

	return seen;
}

test( 'a shadow-banned member gets the same replies and pages as an ordinary one', async ( {
	newSite,
} ) => {
	const sites = [ await newSite(), await newSite() ];

	const [ ordinary, banned ] = await Promise.all(
		sites.map( ( site, index ) => transcript( site, index === 1 ) )
	);

	for ( const step of Object.keys( ordinary ) ) {
		expect.soft( banned[ step ], step ).toBe( ordinary[ step ] );
	}
	const asGuest = async ( site: TestSite ) =>
		( await ok( site.guest, 'GET', 'threads' ) ).threads;
	expect( await asGuest( sites[ 0 ] ) ).toHaveLength( 3 );
	expect( await asGuest( sites[ 1 ] ) ).toMatchObject( [
		{ title: 'Theirs', reply_count: 0, views: 0 },
	] );
} );
