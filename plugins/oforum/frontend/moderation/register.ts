import { __ } from '@wordpress/i18n';
import { call, type Reply, type Thread } from '../api';
import { buttons, postActions, screens } from '../lists';
import { showPost } from '../page/refresh';
import { moderatesForum } from '../reach';

const moderateMember = async ( id: number ) =>
	( await import( './dialogs' ) ).moderateMember( id );

const approve = ( post: Thread | Reply ) =>
	call( 'title' in post ? 'approveThread' : 'approveReply', {
		id: post.id,
	} ).then( showPost );

buttons.add( 'moderation', () => [
	{
		id: 'moderate-member',
		run: ( { button } ) => moderateMember( Number( button.dataset.id ) ),
	},
] );

postActions.add( 'moderation', ( post ) => {
	if ( ! post.can.includes( 'moderate' ) ) {
		return [];
	}
	const { author } = post;
	const isPending = post.status === 'pending';

	return [
		( isPending || post.shadow_banned ) && {
			id: 'approve',
			order: 70,
			label: isPending
				? __( 'Approve', 'oforum' )
				: __( 'Show to everyone', 'oforum' ),
			run: () => approve( post ),
		},
		moderatesForum() &&
			author.id > 0 &&
			author.id !== window.OF.userId && {
				id: 'moderate-author',
				order: 120,
				label: __( 'Moderate author…', 'oforum' ),
				run: () => moderateMember( author.id ),
			},
	];
} );

screens.add( 'moderation', () => [
	{
		id: 'moderation',
		load: async () => ( await import( './console-page' ) ).ConsolePage,
	},
] );
