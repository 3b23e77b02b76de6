import { expect } from '#e2e';
import { readForumPush } from '../../sdk/src/forum';
import { addMembers, chooseFromMenu, create, ok } from '../oforum/forum';
import { test, token } from '../omobile/push-owner';
import { OFFLINE } from '../sdk/phone';
import { fcmError } from '../stand-ins';
import { dispatch, photo, signIn } from './pair';

const question = {
	title: 'Why are my tomatoes green?',
	content: 'It is August.',
	type: 'question',
} as const;

test( 'a member asks in the app, gets one push for an answer from the browser, accepts it, and later blocks its author', async ( {
	site,
	owner,
	providers,
	visit,
} ) => {
	await owner.connect();
	await ok( owner.admin, 'PUT', 'admin/settings', {
		of_app_link: 'garden://forum/{thread_id}?post={post_id}',
	} );
	const room = await create( owner.admin, 'rooms', { name: 'Garden' } );

	const { forum } = await signIn( owner, 'member' );
	const thread = await forum.call( 'createThread', {
		...question,
		room_id: room.id,
	} );

	const other = await visit( site, 'member2' );
	await other.goto( thread.url );
	await other.getByRole( 'button', { name: 'Write a reply' } ).click();
	await other
		.getByRole( 'textbox', { name: 'Your post' } )
		.fill( 'Sun & patience 🍅' );
	await other.getByRole( 'button', { name: 'Post reply' } ).click();
	await expect( other.locator( '.of-post' ).last() ).toContainText(
		'Sun & patience'
	);

	await dispatch( owner );
	await dispatch( owner );
	const [ answer ] = (
		await forum.call( 'listReplies', { thread_id: thread.id } )
	).replies;
	expect( providers.fcm.received ).toMatchObject( [
		{
			token: token.fcm( 'member' ),
			message: {
				notification: {
					title: 'Second Member replied to “Why are my tomatoes green?”',
					body: 'Sun & patience 🍅',
				},
				data: {
					deep_link: `garden://forum/${ thread.id }?post=${ answer.id }`,
				},
			},
		},
	] );
	const tapped = readForumPush( providers.fcm.received[ 0 ].message.data )!;
	expect( tapped ).toEqual( {
		type: 'new_reply',
		threadId: thread.id,
		postId: answer.id,
		url: answer.url,
	} );

	expect(
		await forum.call( 'acceptAnswer', {
			id: tapped.threadId!,
			reply_id: tapped.postId!,
		} )
	).toMatchObject( { solved: true, solution_id: answer.id } );

	// The app's calls are in the monitor, and the browser's are not.
	const logged = ( await owner.api( 'GET', 'api-log?per_page=100' ) ).map(
		( { method, route } ) => `${ method } ${ route }`
	);
	expect( logged ).toContain( 'PUT /oforum/v1/threads/{id}/solution' );
	expect( logged ).not.toContain( 'POST /oforum/v1/replies' );

	const page = await visit( site, 'member' );
	const second = await create( await site.as( 'member2' ), 'replies', {
		thread_id: thread.id,
		content: 'Rude words',
	} );
	await page.goto( thread.url );
	await chooseFromMenu( page, second.id, 'Block member' );
	await expect( page.getByText( 'Rude words' ) ).toBeHidden();
	await page
		.locator( `#reply-${ second.id }` )
		.getByText( 'A post by a member that you blocked' )
		.click();
	await expect( page.getByText( 'Rude words' ) ).toBeVisible();
	await dispatch( owner );
	expect( providers.fcm.received ).toHaveLength( 1 );

	await page.goto( '/forum/profile/member/?tab=blocked' );
	await page.getByRole( 'button', { name: 'Unblock Second Member' } ).click();
	await expect( page.getByText( 'You have blocked nobody' ) ).toBeVisible();

	await page
		.getByRole( 'navigation', { name: 'Profile' } )
		.getByRole( 'link', { name: 'Subscriptions' } )
		.click();
	await page.getByLabel( 'Mentions of you' ).uncheck();
	await expect( page.getByText( 'Saved.' ) ).toBeVisible();
	expect( await forum.call( 'getPushPreferences' ) ).toMatchObject( {
		mention: false,
		new_reply: true,
	} );
} );

test( 'no push follows a shadow ban, a block, a lost room, a logout or a lapsed sign-in, even one that OMobile had already queued', async ( {
	site,
	owner,
	providers,
} ) => {
	await owner.connect();
	const logins = [
		'steady',
		'blocker',
		'demoted',
		'leaver',
		'offline',
		'lapsed',
	];
	const ids = await addMembers(
		site,
		Object.fromEntries(
			[ ...logins, 'writer', 'shady' ].map( ( login ) => [ login, 1 ] )
		)
	);
	const room = await create( owner.admin, 'rooms', {
		name: 'Club',
		visibility: 'role',
		required_role: 'subscriber',
	} );
	const thread = await create( owner.admin, 'threads', {
		...question,
		room_id: room.id,
	} );
	const [ , blocker, , leaver, offline ] = await Promise.all(
		logins.map( async ( login ) => {
			const member = await signIn( owner, login );
			await member.forum.call( 'subscribe', {
				sub_type: 'thread',
				object_id: thread.id,
			} );

			return member;
		} )
	);
	await signIn( owner, 'leaver', 'tablet' );
	const everyone = [ ...logins, 'tablet' ].map( token.fcm ).sort();
	const reply = async ( login: string, content: string ) =>
		create( await site.as( login ), 'replies', {
			thread_id: thread.id,
			content,
		} );

	await ok( owner.admin, 'PUT', `moderation/members/${ ids.shady }`, {
		shadow_banned: true,
	} );
	// Saving the credentials made a trial.
	providers.fcm.attempts.length = 0;
	await reply( 'shady', 'Unseen' );
	await dispatch( owner );
	expect( providers.fcm.attempts ).toEqual( [] );

	// The provider puts every device off, and all changes before the second try.
	everyone.forEach( ( each ) =>
		providers.fcm.script( each, fcmError( 503 ) )
	);
	await reply( 'writer', 'A secret' );
	await dispatch( owner );
	expect( providers.fcm.attempts.toSorted() ).toEqual( everyone );

	await blocker.forum.call( 'blockMember', { member_id: ids.writer } );
	await leaver.app.auth.logout();
	offline.phone.fault = OFFLINE;
	await offline.app.auth.logout();
	offline.phone.fault = undefined;
	await offline.app.flush();
	await site.php( `global $wpdb;
		get_userdata( ${ ids.demoted } )->set_role( 'contributor' );
		$wpdb->update( $wpdb->omobile_auth_sessions, array( 'expires_at' => '2020-01-01 00:00:00' ), array( 'user_id' => ${ ids.lapsed } ) );` );
	await owner.cron( 600 );

	expect( providers.fcm.tokens.toSorted() ).toEqual(
		[ 'steady', 'tablet' ].map( token.fcm )
	);
	const pushes = await owner.api( 'GET', 'push-queue' );
	expect( pushes ).toMatchObject( [
		{ status: 'sent', results: { sent: 2, cancelled: 3, failed: 2 } },
	] );
	expect( JSON.stringify( pushes ) ).not.toMatch( /secret|tomatoes|writer/i );
} );

test( 'an app uploads an image and a file to a restricted room, and only its members load them', async ( {
	site,
	owner,
} ) => {
	const room = await create( owner.admin, 'rooms', {
		name: 'Club',
		visibility: 'members',
	} );
	const [ author, reader ] = [
		await signIn( owner, 'member' ),
		await signIn( owner, 'member2' ),
	];

	const { url } = await author.forum.uploadImage(
		new Blob( [ await photo( owner ) ] )
	);
	const file = await author.forum.uploadAttachment(
		new Blob( [ 'Sow in May' ] ),
		'Zoë’s (new) plan.txt'
	);
	expect( file ).toMatchObject( { name: 'Zoë’s (new) plan.txt', size: 10 } );
	await ok( owner.admin, 'PUT', 'admin/settings', {
		of_trust_threshold_1: 0,
	} );
	await author.forum.call( 'createThread', {
		...question,
		room_id: room.id,
		content: `<img src="${ url }"><a href="${ file.url }">Plan</a>`,
	} );
	expect(
		await ( await reader.forum.loadAttachment( file.url ) ).text()
	).toBe( 'Sow in May' );

	const image = await reader.forum.loadImage( url );
	const onTheWeb = await fetch( url, {
		headers: ( await site.as( 'member2' ) ).headers,
	} );
	expect( image.type ).toBe( onTheWeb.headers.get( 'content-type' ) );
	expect( image.type ).toMatch( /^image\// );
	expect( Buffer.from( await image.arrayBuffer() ) ).toEqual(
		Buffer.from( await onTheWeb.arrayBuffer() )
	);

	await reader.app.auth.logout();
	await expect( reader.forum.loadImage( url ) ).rejects.toMatchObject( {
		status: 404,
		code: 'oforum_image_not_found',
	} );
	await expect(
		reader.forum.loadAttachment( file.url )
	).rejects.toMatchObject( { code: 'oforum_file_not_found' } );
} );
