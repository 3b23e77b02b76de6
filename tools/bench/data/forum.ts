import { say } from '../../shell/cli';
import type { Site } from '../../site/site';
import type { DurableDb } from '../stack/database';
import { wpCli } from '../stack/site';
import type { DataSet } from '../stack/stack';
import {
	addMembers,
	addPosts,
	size,
	type Post,
	type Stored,
} from './community';

const inOForum = ( { kind, roomId, threadId }: Post ): Stored => ( {
	type: `of_${ kind }`,
	parent: 0,
	meta: {
		room: {
			of_room_icon: '💬',
			of_room_color: '#38BDF8',
			of_room_visibility: 'public',
		},
		thread: {
			of_thread_room_id: roomId,
			of_thread_type: 'discussion',
			of_thread_sticky: 0,
			of_thread_closed: 0,
			of_thread_solved: 0,
			of_thread_solution_id: 0,
			of_thread_views: 0,
		},
		reply: {
			of_reply_thread_id: threadId,
			of_reply_parent_id: 0,
			of_reply_is_solution: 0,
		},
	}[ kind ],
} );

/** Only members, posts and their meta. The plugin derives the rest. */
export async function addForum(
	site: Site,
	db: DurableDb,
	scale: number
): Promise< void > {
	await addMembers( site, db, size( scale ).members );
	await addPosts( db, scale, inOForum );
}

export const forumData = ( scale: number ): DataSet => ( {
	name: `forum-${ scale }x`,
	stamp: '1',
	async seed( site, db ) {
		await addForum( site, db, scale );
		say( 'Building its index…' );
		await wpCli( site.root, 'oforum', 'rebuild' );
	},
} );
