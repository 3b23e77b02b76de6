import { call } from '../api';
import { postActions } from '../lists';
import { openMenu } from '../overlay/menu';
import type { Target } from '../page/target';

/** The post is fetched first: the page may be old, and its edit window over. */
export async function openPostMenu( {
	button,
	threadId,
	postId,
}: Target ): Promise< void > {
	const post = await call( postId === threadId ? 'getThread' : 'getReply', {
		id: postId,
	} );

	openMenu( { anchor: button, items: postActions.all( post, button ) } );
}
