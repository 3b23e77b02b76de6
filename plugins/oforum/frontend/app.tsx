/** What the buttons of a page do. A template names one with `data-of-action`. */
import { __ } from '@wordpress/i18n';
import { call, messageOf } from './api';
import { block, unblock } from './blocking/block';
import { compose } from './composer/open';
import { openPostMenu } from './menus/post-menu';
import { closePopover } from './overlay/popover';
import { toast } from './overlay/toast';
import { textIn } from './page/emoji';
import { show } from './page/refresh';
import type { Target } from './page/target';
import { vote } from './polls/vote';
import { pickReaction, react } from './reactions/reactions';
import { openFollowMenu } from './subscriptions/follow-menu';

async function accept(
	{ threadId, postId }: Target,
	replyId: number
): Promise< void > {
	await call( 'acceptAnswer', { id: threadId, reply_id: replyId } );
	await show();
	document
		.getElementById( replyId ? `answer-${ postId }` : `reply-${ postId }` )
		?.focus();
	toast(
		replyId
			? __( 'Answer accepted.', 'oforum' )
			: __( 'The answer is no longer accepted.', 'oforum' )
	);
}

function quote(
	{ button, threadId, postId }: Target,
	selected: string
): Promise< void > {
	const post = button.closest( '[data-of-post]' );

	return compose( {
		kind: 'reply',
		threadId,
		selected,
		quoted: {
			id: postId === threadId ? 0 : postId,
			author: textIn( post, '.of-name' ),
			excerpt: [ ...textIn( post, '.of-prose' ) ]
				.slice( 0, 200 )
				.join( '' ),
		},
	} );
}

const ACTIONS: Record<
	string,
	( target: Target, selected: string ) => unknown
> = {
	start: ( { button } ) =>
		compose( { kind: 'thread', roomId: Number( button.dataset.room ) } ),
	reply: ( { threadId } ) => compose( { kind: 'reply', threadId } ),
	quote,
	react: ( target ) => react( target, target.button.dataset.emoji ?? '' ),
	'pick-reaction': pickReaction,
	accept: ( target ) => accept( target, target.postId ),
	unaccept: ( target ) => accept( target, 0 ),
	menu: openPostMenu,
	vote,
	history: async ( { postId } ) =>
		( await import( './overlay/dialogs' ) ).showHistory( postId ),
	async 'read-all'( { button } ) {
		await call( 'markAllRead', {
			room_id: Number( button.dataset.room ) || undefined,
		} );
		await show();
	},
	block: ( { button } ) => block( Number( button.dataset.id ) ),
	unblock: ( { button } ) => unblock( Number( button.dataset.id ) ),
	follow: ( { button } ) => openFollowMenu( button ),
	bell: async ( { button } ) =>
		( await import( './notifications/bell' ) ).openBell( button ),
	'moderate-member': async ( { button } ) =>
		( await import( './overlay/dialogs' ) ).moderateMember(
			Number( button.dataset.id )
		),
};

export async function act(
	button: HTMLElement,
	selected: string
): Promise< void > {
	const idOf = ( attribute: string ) =>
		Number(
			button.closest( `[${ attribute }]` )?.getAttribute( attribute )
		);
	if ( button.ariaExpanded === 'true' ) {
		closePopover();
		return;
	}
	try {
		await ACTIONS[ button.dataset.ofAction ?? '' ]?.(
			{
				button,
				threadId: idOf( 'data-of-thread' ),
				postId: idOf( 'data-of-post' ),
			},
			selected
		);
	} catch ( error ) {
		toast( messageOf( error ) );
	}
}
