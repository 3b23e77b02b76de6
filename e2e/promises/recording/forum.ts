/** Uses every part of OForum that stores something. */
import type { TestSite } from '#e2e';
import {
	addMembers,
	attach,
	create,
	ok,
	PNG,
	runJobs,
	upload,
} from '../../oforum/forum';
import { seedBbPress } from '../../oforum/import-data';

const AWKWARD =
	'<p>Café 東京 🎉 👩‍👩‍👧 a\\b &amp;amp; "quoted" -- [gallery]</p><pre><code>List&lt;String&gt; x = 2 * a;</code></pre>';

export async function fillForum( site: TestSite ) {
	await seedBbPress( site );
	await site.wp( 'oforum', 'import', 'bbpress' );

	const ids = await addMembers( site, {
		newcomer: null,
		troll: 1,
		spammer: 1,
	} );
	const [ admin, member, member2, newcomer, troll, spammer ] =
		await Promise.all(
			[
				'admin',
				'member',
				'member2',
				'newcomer',
				'troll',
				'spammer',
			].map( ( login ) => site.as( login ) )
		);
	await ok( admin, 'PUT', 'admin/settings', {
		of_replies_per_page: 20,
		of_markdown_enabled: true,
		of_posts_per_minute: 0,
	} );

	const room = await create( admin, 'rooms', { name: 'Café', icon: '☕' } );
	const staff = await create( admin, 'rooms', {
		name: 'Editors',
		parent_id: room.id,
		visibility: 'role',
		required_role: 'editor',
	} );
	const start = ( caller, title, more = {} ) =>
		create( caller, 'threads', {
			room_id: room.id,
			title,
			content: AWKWARD,
			...more,
		} );
	const staffThread = await start( admin, 'Plans', { room_id: staff.id } );

	await create( admin, `threads/${ staffThread.id }/notes`, {
		body: 'For staff',
	} );

	// A recording is a database without an uploads folder, so its uploads are kept there.
	await ok( admin, 'PUT', 'admin/settings', {
		of_uploads_in_database: true,
	} );
	const image = ( await upload( member ) ).body.url;
	await attach( member, 'Café 東京.txt' );
	await ok( member, 'PUT', 'profile', { links: [ 'example.org/me' ] } );
	await member.fetch( '/wp-json/oforum/v1/profile/picture', {
		method: 'POST',
		body: PNG,
		headers: { 'Content-Type': 'image/png' },
	} );
	const question = await start( member, 'Which way to 東京?', {
		type: 'question',
		content: `${ AWKWARD }<p><img src="${ image }" alt="A map"></p>`,
		tags: [ 'routes', 'C++' ],
		poll: { options: [ 'East', 'West' ] },
		request_id: 'the-question',
	} );
	const reply = ( caller, content, more = {} ) =>
		create( caller, 'replies', {
			thread_id: question.id,
			content,
			...more,
		} );
	const answer = await reply( member2, '<p>West, @member</p>' );
	await ok( member2, 'PUT', `replies/${ answer.id }`, {
		content: '<p><strong>East</strong>, @member</p>',
		markdown: '**East**, @member',
	} );
	await reply( member, 'Thanks', { parent_id: answer.id } );
	await reply( admin, 'https://example.com/a-page' );
	await reply( newcomer, 'My first words' );
	await ok( admin, 'PUT', `moderation/members/${ ids.troll }`, {
		shadow_banned: true,
	} );
	await reply( troll, 'Only I see this' );
	const hidden = await start( troll, 'Only I read this' );
	await ok( troll, 'POST', `threads/${ hidden.id }/views` );

	const binned = await start( member2, 'Binned' );
	await ok( admin, 'DELETE', `threads/${ binned.id }` );
	const merged = await start( member2, 'Asked twice' );
	await ok( admin, 'POST', `threads/${ merged.id }/merge`, {
		into: question.id,
	} );

	for ( const [ method, route, fields ] of [
		[ 'PUT', `threads/${ question.id }/solution`, { reply_id: answer.id } ],
		[ 'PUT', `threads/${ question.id }/ballot`, { choices: [ 1 ] } ],
		[ 'POST', `threads/${ question.id }/views` ],
		[ 'POST', 'reactions', { reply_id: answer.id, emoji: '❤️' } ],
		[ 'POST', 'reports', { post_id: answer.id, reason: 'other' } ],
		[ 'PUT', `bookmarks/${ answer.id }` ],
		[ 'PUT', `subscriptions/room/${ room.id }`, { frequency: 'weekly' } ],
		[ 'PUT', `blocks/${ ids.spammer }` ],
		[ 'PUT', 'me/push-preferences', { new_thread: false } ],
	] as [ string, string, object? ][] ) {
		await ok( member, method, route, fields );
	}
	await ok( admin, 'POST', 'moderation/ip-bans', {
		ip_address: '192.0.2.0/24',
		reason: 'Spam',
	} );
	await runJobs( site );
	const unsubscribeUrl = /<(.*)>/.exec(
		String( site.takeMail().find( isListMail )!.headers )
	)![ 1 ];

	// What follows is left waiting: a mail, and the rest of a spammer's removal.
	await reply( admin, 'This mail is still to be sent' );
	const spam = await start( admin, 'Offers' );
	for ( let count = 0; count < 27; count++ ) {
		await reply( spammer, `Offer ${ count }`, { thread_id: spam.id } );
	}
	await ok( admin, 'POST', `moderation/members/${ ids.spammer }/purge` );

	return {
		question: question.id,
		answer: answer.id,
		staffThread: staffThread.id,
		spamThread: spam.id,
		imagePath: pathOf( image ),
		questionPath: pathOf( question.url ),
		roomPath: pathOf( room.url ),
		mergedPath: pathOf( merged.url ),
		unsubscribePath: pathOf( unsubscribeUrl ),
	};
}

const isListMail = ( { headers } ) =>
	String( headers ).includes( 'List-Unsubscribe' );

const pathOf = ( url: string ) => url.slice( new URL( url ).origin.length );
