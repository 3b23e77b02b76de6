import { flushSync } from 'react-dom';
import type { Root } from 'react-dom/client';
import { call } from '../api';
import { openMenu } from '../overlay/menu';
import { reactRoot } from '../page/react-root';
import type { Target } from '../page/target';

const roots = new WeakMap< Element, Root >();

/** The same buttons as the server's, so the page's one click listener serves both. */
function Reactions( {
	counts,
	mine,
}: {
	counts: Record< string, number >;
	mine: Set< string >;
} ) {
	return Object.entries( counts ).map( ( [ emoji, count ] ) => (
		<button
			key={ emoji }
			type="button"
			className="of-reaction"
			data-of-action="react"
			data-emoji={ emoji }
			aria-pressed={ mine.has( emoji ) }
		>
			{ emoji } { count.toLocaleString() }
		</button>
	) );
}

export async function react(
	{ button, threadId, postId }: Target,
	emoji: string
): Promise< void > {
	const { action, counts } = await call( 'toggleReaction', {
		[ postId === threadId ? 'thread_id' : 'reply_id' ]: postId,
		emoji,
	} );
	const post = button.closest< HTMLElement >( '[data-of-post]' );

	// An accepted answer is on the page twice.
	for ( const bar of document.querySelectorAll(
		`[data-of-post="${ postId }"] [data-of-reactions]`
	) ) {
		const mine = new Set(
			[
				...bar.querySelectorAll< HTMLElement >(
					'[aria-pressed="true"]'
				),
			].map( ( { dataset } ) => dataset.emoji ?? '' )
		);
		mine[ action === 'added' ? 'add' : 'delete' ]( emoji );
		const root = roots.get( bar ) ?? reactRoot( bar );
		roots.set( bar, root );
		flushSync( () =>
			root.render( <Reactions counts={ counts } mine={ mine } /> )
		);
	}
	if ( ! button.isConnected ) {
		(
			post?.querySelector< HTMLElement >(
				`[data-emoji="${ CSS.escape( emoji ) }"]`
			) ?? post
		)?.focus();
	}
}

export const pickReaction = ( target: Target ): void =>
	openMenu( {
		anchor: target.button,
		row: true,
		items: window.OF_emojis.map( ( emoji ) => ( {
			label: emoji,
			run: () => react( target, emoji ),
		} ) ),
	} );
