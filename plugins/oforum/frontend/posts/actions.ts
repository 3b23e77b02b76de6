import { __ } from '@wordpress/i18n';
import { call } from '../api';
import { compose } from '../composer/open';
import { toast } from '../overlay/toast';
import { element } from '../page/element';
import { textIn } from '../page/emoji';
import { show } from '../page/refresh';
import type { Target } from '../page/target';
import { selectedHtml } from './selection';

export async function accept(
	{ threadId, postId }: Target,
	replyId: number
): Promise< void > {
	await call( 'acceptAnswer', { id: threadId, reply_id: replyId } );
	await show();
	document
		.getElementById( `reply-${ postId }` )
		?.focus( { preventScroll: true } );
	toast(
		replyId
			? __( 'Answer accepted.', 'oforum' )
			: __( 'The answer is no longer accepted.', 'oforum' )
	);
}

export function quote( {
	button,
	threadId,
	postId,
	selected,
}: Target ): Promise< void > {
	const post = button.closest( '[data-of-post]' );

	return compose( {
		kind: 'reply',
		threadId,
		// The selection may have gone while this code loaded.
		selected:
			selected.trim() &&
			( selectedHtml( post ) || element( 'p', {}, selected ).outerHTML ),
		quoted: {
			id: postId === threadId ? 0 : postId,
			author: textIn( post, '.of-name' ),
			excerpt: [ ...textIn( post, '.of-prose' ) ]
				.slice( 0, 200 )
				.join( '' ),
		},
	} );
}

export async function copyLink( url: string ): Promise< void > {
	// A site on plain HTTP has no clipboard.
	if ( window.isSecureContext ) {
		await navigator.clipboard.writeText( url );
		toast( __( 'Link copied.', 'oforum' ) );
	} else {
		toast( url );
	}
}
