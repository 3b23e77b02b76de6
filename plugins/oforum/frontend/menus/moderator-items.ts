import { __ } from '@wordpress/i18n';
import { call, type Reply, type Thread } from '../api';
import type { MenuItem } from '../overlay/menu';
import { showPost } from '../page/refresh';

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

export const dialogs = () => import( '../overlay/dialogs' );

export function moderatorItems( post: Thread | Reply ): ( MenuItem | false )[] {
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
		...( 'title' in post
			? [
					...threadSettings( post ),
					{
						label: __( 'Move…', 'oforum' ),
						run: async () => ( await dialogs() ).moveThread( post ),
					},
					{
						label: __( 'Merge…', 'oforum' ),
						run: async () =>
							( await dialogs() ).mergeThread( post ),
					},
				]
			: [
					{
						label: __( 'Split…', 'oforum' ),
						run: async () =>
							( await dialogs() ).splitThread(
								await call( 'getThread', {
									id: post.thread_id,
								} ),
								id
							),
					},
				] ),
		author.id > 0 &&
			author.id !== window.OF.userId && {
				label: __( 'Moderate author…', 'oforum' ),
				run: async () =>
					( await dialogs() ).moderateMember( author.id ),
			},
	];
}
