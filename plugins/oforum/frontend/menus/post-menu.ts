import { __ } from '@wordpress/i18n';
import { call, type Reply, type Thread } from '../api';
import { block, unblock } from '../blocking/block';
import { compose } from '../composer/open';
import { attempt, openMenu } from '../overlay/menu';
import { toast } from '../overlay/toast';
import { show, showPost } from '../page/refresh';
import type { Target } from '../page/target';
import { dialogs, moderatorItems } from './moderator-items';

async function copyLink( url: string ): Promise< void > {
	// A site on plain HTTP has no clipboard.
	if ( window.isSecureContext ) {
		await navigator.clipboard.writeText( url );
		toast( __( 'Link copied.', 'oforum' ) );
	} else {
		toast( url );
	}
}

async function toggleBookmark( {
	id,
	bookmarked,
}: Thread | Reply ): Promise< void > {
	await call( bookmarked ? 'removeBookmark' : 'addBookmark', {
		post_id: id,
	} );
	await show();
	document
		.querySelector< HTMLElement >( `[data-of-post="${ id }"]` )
		?.focus( { preventScroll: true } );
	toast(
		bookmarked
			? __( 'Bookmark removed.', 'oforum' )
			: __( 'Saved under Bookmarks on your profile.', 'oforum' )
	);
}

const offerUndo = (
	message: string,
	restore: () => Promise< Thread | Reply >
) =>
	toast( message, {
		label: __( 'Undo', 'oforum' ),
		run: () => attempt( async () => showPost( await restore() ) ),
	} );

async function deleteReply( { id, can }: Reply ): Promise< void > {
	await call( 'deleteReply', { id } );
	await show();
	const message = __( 'Reply deleted.', 'oforum' );
	if ( can.includes( 'moderate' ) ) {
		offerUndo( message, () => call( 'restoreReply', { id } ) );
	} else {
		toast( message );
	}
}

async function deleteThread( { id, room }: Thread ): Promise< void > {
	await call( 'deleteThread', { id } );
	await show(
		document.querySelector( '.of-forum--embedded' ) ? undefined : room?.url
	);
	offerUndo( __( 'Thread moved to the trash.', 'oforum' ), () =>
		call( 'restoreThread', { id } )
	);
}

/** The post is fetched first: the page may be old, and its edit window over. */
export async function openPostMenu( {
	button,
	threadId,
	postId,
}: Target ): Promise< void > {
	const post = await call( postId === threadId ? 'getThread' : 'getReply', {
		id: postId,
	} );
	const confirmDelete = () =>
		openMenu( {
			anchor: button,
			items: [
				{ label: __( 'Keep it', 'oforum' ), run: () => {} },
				{
					label: __( 'Yes, delete it', 'oforum' ),
					run: () =>
						'title' in post
							? deleteThread( post )
							: deleteReply( post ),
				},
			],
		} );
	const items = [
		{ label: __( 'Copy link', 'oforum' ), run: () => copyLink( post.url ) },
		{
			label: post.bookmarked
				? __( 'Remove bookmark', 'oforum' )
				: __( 'Bookmark', 'oforum' ),
			run: () => toggleBookmark( post ),
		},
		'title' in post &&
			! post.closed &&
			!! post.poll &&
			( post.can.includes( 'moderate' ) ||
				post.author.id === window.OF.userId ) && {
				label: post.poll.closed
					? __( 'Reopen poll', 'oforum' )
					: __( 'Close poll', 'oforum' ),
				run: () =>
					call( 'closePoll', {
						id: post.id,
						closed: ! post.poll!.closed,
					} ).then( () => show() ),
			},
		post.can.includes( 'edit' ) && {
			label: __( 'Edit', 'oforum' ),
			run: () => compose( { kind: 'edit', post } ),
		},
		post.can.includes( 'report' ) && {
			label: __( 'Report…', 'oforum' ),
			run: async () => ( await dialogs() ).reportPost( post.id ),
		},
		! [ 0, window.OF.userId ].includes( post.author.id ) && {
			label: post.author.is_blocked
				? __( 'Unblock member', 'oforum' )
				: __( 'Block member', 'oforum' ),
			run: () =>
				( post.author.is_blocked ? unblock : block )(
					post.author.id,
					`[data-of-post="${ post.id }"]`
				),
		},
		...( post.can.includes( 'moderate' ) ? moderatorItems( post ) : [] ),
		post.can.includes( 'delete' ) && {
			label: __( 'Delete…', 'oforum' ),
			run: confirmDelete,
		},
	];

	openMenu( {
		anchor: button,
		items: items.filter( ( item ) => item !== false ),
	} );
}
