import { declared } from '#contract';
import { Caller } from '../support/http';
import { expect, test, type TestSite } from '#e2e';
import { contract } from '../../plugins/oforum/contract';
import { addMembers, attach, create, ok, upload } from './forum';

const ROLES = [
	'guest',
	'banned',
	'new',
	'member',
	'author',
	'moderator',
	'admin',
];
const from = ( role: string ) => ROLES.slice( ROLES.indexOf( role ) );

/** A rule that is added to the contract must be added here too. */
const ADMITS = {
	reader: ROLES,
	member: from( 'banned' ),
	staff: from( 'moderator' ),
	moderator: from( 'moderator' ),
	admin: [ 'admin' ],
};

/** Beyond its rule, a `member` route that changes something is closed to the banned, unless it is listed. */
const EXCEPTIONS = {
	updateThread: from( 'author' ),
	updateReply: from( 'author' ),
	deleteThread: from( 'author' ),
	deleteReply: from( 'author' ),
	acceptAnswer: from( 'author' ),
	readNotifications: ADMITS.member,
	unsubscribe: ADMITS.member,
	savePreferences: ADMITS.member,
	blockMember: ADMITS.member,
	unblockMember: ADMITS.member,
	savePushPreferences: ADMITS.member,
	markRead: ADMITS.member,
	markAllRead: ADMITS.member,
	addBookmark: ADMITS.member,
	removeBookmark: ADMITS.member,
	removePicture: ADMITS.member,
	closePoll: from( 'author' ),
	listEdits: from( 'author' ),
};

const AJAX = {
	of_get_notifications: { admits: ADMITS.member, types: [ '' ] },
	of_thread_action: {
		admits: ADMITS.moderator,
		types: [ 'sticky', 'close', 'approve', 'delete' ],
	},
};

const routes = declared( contract, 'route' );
const admittedBy = ( { id, access, method } ): string[] =>
	EXCEPTIONS[ id ] ??
	( access === 'member' && method !== 'GET'
		? from( 'new' )
		: ADMITS[ access ] );

/** Input that is valid for each route, so that whoever is let in really does it. */
async function prepare( site: TestSite ) {
	const { target } = await addMembers( site, {
		banned: -1,
		new: null,
		author: 1,
		moderator: 2,
		target: 1,
	} );
	const [ admin, author ] = [
		await site.as( 'admin' ),
		await site.as( 'author' ),
	];
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const spare = await create( admin, 'rooms', { name: 'Spare' } );
	const words = { title: 'Title', content: 'Words', room_id: room.id };
	const start = ( caller: Caller, poll?: object ) =>
		create( caller, 'threads', { ...words, type: 'question', poll } );
	const thread = await start( author, { options: [ 'A', 'B' ] } );
	const answer = () =>
		create( author, 'replies', { ...words, thread_id: thread.id } );
	const [ reply, doomedReply, doomedThread ] = [
		await answer(),
		await answer(),
		await start( author ),
	];
	const [ duplicate, aside ] = [ await start( author ), await answer() ];
	const others = await start( await site.as( 'member2' ) );
	const { url: image } = ( await upload( admin ) ).body;
	const { url: file } = ( await attach( admin ) ).body;
	await create( admin, 'replies', {
		thread_id: others.id,
		content: `<img src="${ image }"><a href="${ file }">Notes</a>`,
	} );
	const report = await create( admin, 'reports', {
		post_id: reply.id,
		reason: 'spam',
	} );
	const ban = await create( admin, 'moderation/ip-bans', {
		ip_address: '192.0.2.1',
	} );
	const group = await create( admin, 'admin/groups', { name: 'Group' } );
	const spareGroup = await create( admin, 'admin/groups', { name: 'Spare' } );
	const note = await create(
		await site.as( 'moderator' ),
		`threads/${ thread.id }/notes`,
		{ body: 'Note' }
	);
	const token = await site.php(
		`return explode( 'token=', OForum\\Runtime\\Services::get( OForum\\Mail\\MailingLists::class )->url( 1, 'daily' ) )[1];`
	);

	const ids = {
		rooms: spare.id,
		threads: thread.id,
		replies: reply.id,
		members: target,
		'ip-bans': ban.id,
		groups: group.id,
		health: 'mail',
		posts: thread.id,
	};
	const special = {
		deleteThread: { id: doomedThread.id },
		restoreThread: { id: doomedThread.id },
		deleteReply: { id: doomedReply.id },
		restoreReply: { id: doomedReply.id },
		mergeThread: { id: duplicate.id, into: thread.id },
		splitThread: { reply_ids: [ aside.id ] },
		deleteGroup: { id: spareGroup.id },
		getProfile: { id: thread.author.id },
		castBallot: { choices: [ 0 ] },
		closePoll: { closed: false },
		moderatePosts: { ids: [ reply.id ] },
		getAttachment: { key: file.slice( -32 ) },
		retryQueue: { name: 'mail' },
		saveSettings: { of_replies_per_page: 20 },
		applySetup: { guests_read: true },
	};
	const shared = {
		...words,
		name: 'Name',
		q: 'words',
		thread_id: thread.id,
		reply_id: reply.id,
		post_id: others.id,
		emoji: '👍',
		reason: 'spam',
		sub_type: 'thread',
		object_id: thread.id,
		action: 'approve',
		ids: [ report.id ],
		ip_address: '192.0.2.2',
		message: 'Mind it',
		member_id: target,
		user_id: target,
		note_id: note.id,
		body: 'Words',
		key: image.slice( -32 ),
		token,
	};

	return {
		threadId: thread.id,
		send( caller: Caller, { id, method, path } ) {
			if ( id === 'uploadImage' ) {
				return upload( caller );
			}
			if ( id === 'uploadPicture' ) {
				return upload( caller, 'profile/picture' );
			}
			if ( id === 'uploadAttachment' ) {
				return attach( caller );
			}
			const isStrict = [ 'saveSettings', 'applySetup' ].includes( id );
			const fields = {
				...( ! isStrict && shared ),
				...special[ id ],
			};
			const url = path
				.replace(
					/([\w-]+)\/\{id\}/,
					( _, kind ) => `${ kind }/${ fields.id ?? ids[ kind ] }`
				)
				.replace( /\{(\w+)\}/g, ( _, name ) => fields[ name ] );

			return method === 'GET'
				? caller.rest(
						method,
						`/oforum/v1${ url }?q=words&title=words&thread_id=${ thread.id }`
					)
				: caller.rest( method, `/oforum/v1${ url }`, fields );
		},
	};
}

const ajaxNonce = async ( caller: Caller ) =>
	/"ajaxNonce":"(\w*)"/.exec(
		( await caller.fetch( '/forum/' ) ).text
	)![ 1 ];

const ajax = ( caller: Caller, fields: Record< string, string > ) =>
	caller.fetch( '/wp-admin/admin-ajax.php', {
		method: 'POST',
		body: new URLSearchParams( fields ),
	} );

/** Deleting last, but for what undoes it. */
const inOrder = routes.toSorted( ( a, b ) => {
	const rank = ( { id, method } ) =>
		id.startsWith( 'restore' ) ? 2 : Number( method === 'DELETE' );

	return rank( a ) - rank( b );
} );

test( 'every route and AJAX action lets in or turns away each kind of member', async ( {
	newSite,
} ) => {
	const site = await newSite();
	const { send, threadId } = await prepare( site );
	const restore = await site.host.options.database.snapshot();
	expect(
		await site.php(
			`return array_values( preg_grep( '/^wp_ajax_(nopriv_)?of_/', array_keys( $GLOBALS['wp_filter'] ) ) );`
		)
	).toEqual( Object.keys( AJAX ).map( ( action ) => `wp_ajax_${ action }` ) );

	for ( const role of ROLES ) {
		await restore();
		const caller = role === 'guest' ? site.guest : await site.as( role );
		const nonce = await ajaxNonce( caller );

		for ( const route of inOrder ) {
			const { status, text } = await send( caller, route );
			const refusal = role === 'guest' ? 401 : 403;
			expect
				.soft(
					status < 300 ? 'done' : status,
					`${ role }, ${ route.id }: ${ text.slice( 0, 200 ) }`
				)
				.toBe(
					admittedBy( route ).includes( role ) ? 'done' : refusal
				);
		}
		for ( const [ action, { admits, types } ] of Object.entries( AJAX ) ) {
			for ( const type of types ) {
				const { body } = await ajax( caller, {
					action,
					nonce,
					action_type: type,
					thread_id: threadId,
				} );
				// Only the author has replied to it.
				const isOwn = role === 'author' && type === 'delete';
				expect
					.soft(
						!! body?.success,
						`${ role }, ${ action } ${ type }`
					)
					.toBe( isOwn || admits.includes( role ) );
			}
		}
	}
} );

test( 'an admin’s cookie without its nonce changes nothing, and a banned address writes nothing', async ( {
	site,
} ) => {
	const { send, threadId } = await prepare( site );
	const [ admin, moderator ] = [
		await site.as( 'admin' ),
		await site.as( 'moderator' ),
	];
	const cookieOnly = new Caller( site.url, { Cookie: admin.headers.Cookie } );
	const checksum = () =>
		site.php( `
			global $wpdb;
			return $wpdb->get_results( 'CHECKSUM TABLE ' . implode( ',', preg_grep( '/_(posts|postmeta|usermeta|of_(?!rate).*)$/', $wpdb->get_col( 'SHOW TABLES' ) ) ) );
		` );
	const changes = routes.filter(
		( { method, access } ) => method !== 'GET' && access !== 'reader'
	);
	await ok( admin, 'POST', 'moderation/ip-bans', {
		ip_address: '127.0.0.0/8',
	} );
	const nonce = await ajaxNonce( moderator );
	const before = await checksum();

	for ( const route of changes ) {
		expect( ( await send( cookieOnly, route ) ).status, route.id ).toBe(
			401
		);
		expect(
			(
				await send(
					cookieOnly.with( { 'X-WP-Nonce': 'wrong' } ),
					route
				)
			).status,
			route.id
		).toBe( 403 );
		if ( ! admittedBy( route ).includes( 'banned' ) ) {
			expect( ( await send( moderator, route ) ).status, route.id ).toBe(
				403
			);
		}
	}

	for ( const type of AJAX.of_thread_action.types ) {
		const fields = {
			action: 'of_thread_action',
			action_type: type,
			thread_id: threadId,
		};
		expect( ( await ajax( cookieOnly, fields ) ).status ).toBe( 403 );
		expect(
			( await ajax( moderator, { ...fields, nonce } ) ).body.data.code
		).toBe( 'oforum_address_banned' );
	}
	expect(
		( await ajax( cookieOnly, { action: 'of_get_notifications' } ) ).status
	).toBe( 403 );

	expect( await checksum() ).toEqual( before );
} );
