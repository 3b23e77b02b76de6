import type { Site } from '../../site/site';
import type { DurableDb } from '../stack/database';
import {
	addMembers,
	addPosts,
	size,
	type Post,
	type Stored,
} from './community';

const inBbPress = ( { kind, roomId, threadId }: Post ): Stored => {
	const meta = {
		_bbp_forum_id: roomId,
		_bbp_topic_id: threadId,
		_bbp_author_ip: '192.0.2.1',
	};

	return {
		room: {
			type: 'forum',
			parent: 0,
			meta: { _bbp_forum_type: 'forum', _bbp_status: 'open' },
		},
		thread: { type: 'topic', parent: roomId, meta },
		reply: { type: 'reply', parent: threadId, meta },
	}[ kind ];
};

/** The benchmark's forum, as bbPress would have stored it. */
export async function addBbPress(
	site: Site,
	db: DurableDb,
	scale: number
): Promise< void > {
	await addMembers( site, db, size( scale ).members );
	await addPosts( db, scale, inBbPress );
}
