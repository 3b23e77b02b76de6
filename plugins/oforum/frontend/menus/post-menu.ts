import { __ } from '@wordpress/i18n';
import { call, type Reply, type Thread } from '../api';
import type { Target } from '../app';
import { compose } from '../composer/open';
import { attempt, openMenu, type MenuItem } from '../overlay/menu';
import { toast } from '../overlay/toast';
import { show, showPost } from '../page/refresh';

async function copyLink( url: string ): Promise< void > {
	// A site on plain HTTP has no clipboard.
	if ( window.isSecureContext ) {
		await navigator.clipboard.writeText( url );
		toast( __( 'Link copied.', 'oforum' ) );
	} else {
		toast( url );
	}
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

function threadSettings( {
	id,
	sticky,
	closed,
}: Thread ): ( MenuItem | false )[] {
	const then = ( change: Promise< Thread > ) => change.then( showPost );

	return [
		{
			label: sticky ? __( 'Unpin', 'oforum' ) : __( 'Pin', 'oforum' ),
			run: () => then( call( 'updateThread', { id, sticky: ! sticky } ) ),
		},
		{
			label: closed
				? __( 'Reopen', 'oforum' )
				: __( 'Close thread', 'oforum' ),
			run: () => then( call( 'updateThread', { id, closed: ! closed } ) ),
		},
	];
}

const dialogs = () => import( '../overlay/dialogs' );

function moderation( post: Thread | Reply ): ( MenuItem | false )[] {
	const { id, status, shadow_banned: hidden, author } = post;

	return [
		( status === 'pending' || hidden ) && {
			label:
				status === 'pending'
					? __( 'Approve', 'oforum' )
					: __( 'Show to everyone', 'oforum' ),
			run: async () =>
				showPost(
					await call(
						'title' in post ? 'approveThread' : 'approveReply',
						{ id }
					)
				),
		},
		...( 'title' in post ? threadSettings( post ) : [] ),
		author.id > 0 &&
			author.id !== window.OF.userId && {
				label: __( 'Moderate author…', 'oforum' ),
				run: async () =>
					( await dialogs() ).moderateMember( author.id ),
			},
	];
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
		post.can.includes( 'edit' ) && {
			label: __( 'Edit', 'oforum' ),
			run: () => compose( { kind: 'edit', post } ),
		},
		post.can.includes( 'report' ) && {
			label: __( 'Report…', 'oforum' ),
			run: async () => ( await dialogs() ).reportPost( post.id ),
		},
		...( post.can.includes( 'moderate' ) ? moderation( post ) : [] ),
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
