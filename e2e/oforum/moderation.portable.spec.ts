import { expect, test } from '#e2e';
import { addMembers, create, ok, runJobs } from './forum';

test( 'queue, reports, bans, digests, analytics, merging and health work on this database', async ( {
	site,
} ) => {
	const { newcomer: id } = await addMembers( site, { newcomer: null } );
	const [ admin, member, newcomer ] = await Promise.all(
		[ 'admin', 'member', 'newcomer' ].map( ( login ) => site.as( login ) )
	);
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const thread = await create( member, 'threads', {
		room_id: room.id,
		type: 'question',
		title: '100% sure?',
		content: 'Words',
	} );
	await ok( member, 'PUT', `subscriptions/thread/${ thread.id }`, {
		frequency: 'daily',
	} );
	const reply = await create( newcomer, 'replies', {
		thread_id: thread.id,
		content: 'Words',
	} );

	expect( await ok( admin, 'GET', 'moderation/pending' ) ).toMatchObject( [
		{ id: reply.id, title: '100% sure?' },
	] );
	expect( await ok( admin, 'GET', 'admin/analytics' ) ).toMatchObject( {
		threads: 1,
		replies: 0,
		unanswered_count: 1,
	} );
	await ok( admin, 'POST', 'moderation/posts', {
		action: 'approve',
		ids: [ reply.id ],
	} );
	const figures = await ok( admin, 'GET', 'admin/analytics' );
	expect( figures ).toMatchObject( {
		replies: 1,
		active_members: 2,
		unanswered_count: 0,
		rooms: [ { threads: 1, replies: 1 } ],
	} );
	expect( figures.first_reply_seconds ).not.toBeNull();

	await site.php(
		`global $wpdb; $wpdb->query( "UPDATE $wpdb->of_notifications SET mail_due_at = created_at" );`
	);
	await runJobs( site );
	expect(
		site
			.takeMail()
			.map( ( { subject } ) => subject.replace( /^\[.*?\] /, '' ) )
			.sort()
	).toEqual( [
		'A moderator approved your post in “100% sure?”',
		'Your daily digest: 1 update',
	] );

	const report = () =>
		member.rest( 'POST', '/oforum/v1/reports', {
			post_id: reply.id,
			reason: 'spam',
		} );
	const { body: first } = await report();
	expect( ( await report() ).status ).toBe( 409 );
	await ok( admin, 'POST', 'moderation/reports', {
		action: 'dismiss',
		ids: [ first.id ],
	} );
	expect( ( await report() ).status ).toBe( 201 );
	expect( await ok( admin, 'GET', 'moderation/counts' ) ).toEqual( {
		reports: 1,
		pending: 0,
	} );

	await ok( admin, 'POST', `moderation/members/${ id }/purge`, {
		ban_address: true,
	} );
	expect( await ok( admin, 'GET', 'moderation/ip-bans' ) ).toMatchObject( [
		{ ip_address: '127.0.0.1', expires_at: null },
	] );
	expect( ( await report() ).body.code ).toBe( 'oforum_address_banned' );
	expect(
		await ok( admin, 'GET', 'moderation/reports?status=actioned' )
	).toMatchObject( [ { post: { status: 'trash' } } ] );
	expect(
		await ok( admin, 'GET', 'moderation/members?only=banned&search=newc' )
	).toMatchObject( [ { id } ] );
	expect( await ok( admin, 'GET', 'moderation/log' ) ).toHaveLength( 4 );

	const copy = await create( admin, 'threads', {
		room_id: room.id,
		title: 'Copy',
		content: 'Words',
	} );
	await ok( admin, 'PUT', `threads/${ copy.id }`, {
		content: 'Other words',
	} );
	await ok( member, 'POST', 'read', { room_id: room.id } );
	await ok( admin, 'POST', `threads/${ copy.id }/merge`, {
		into: thread.id,
	} );
	await ok( admin, 'POST', `threads/${ thread.id }/split`, {
		reply_ids: [ copy.id ],
		title: 'Apart',
	} );
	expect( await ok( admin, 'GET', `threads/${ copy.id }` ) ).toMatchObject( {
		url: copy.url,
		title: 'Apart',
	} );
	expect( await ok( admin, 'GET', `posts/${ copy.id }/edits` ) ).toHaveLength(
		1
	);
	expect( ( await ok( admin, 'GET', 'admin/health' ) )[ 2 ] ).toMatchObject( {
		id: 'index',
		ok: true,
	} );

	await ok( admin, 'POST', 'admin/health/index/repair' );
	await site.php(
		`wp_delete_user( ${ id } ); do_action( 'of_prune_notifications' ); do_action( 'of_prune_addresses' );`
	);
	await runJobs( site );
	expect( await ok( admin, 'GET', 'admin/health' ) ).toMatchObject( [
		{ ok: true },
		{ ok: true },
		{ ok: true },
	] );
} );
