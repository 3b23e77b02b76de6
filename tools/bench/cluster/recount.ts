import { api, OFORUM } from '../stack/http';
import type { Cluster } from './hosts';

const REPLIES = `SELECT CAST(meta_value AS UNSIGNED) AS thread_id, COUNT(*) AS replies FROM wp_posts JOIN wp_postmeta ON post_id = ID AND meta_key = 'of_reply_thread_id'
	WHERE post_type = 'of_reply' AND post_status = 'publish' GROUP BY 1`;

const THREADS = `SELECT ID AS id, CAST(meta_value AS UNSIGNED) AS room_id, COALESCE(replies, 0) AS replies
	FROM wp_posts LEFT JOIN wp_postmeta ON post_id = ID AND meta_key = 'of_thread_room_id' LEFT JOIN (${ REPLIES }) r ON thread_id = ID
	WHERE post_type = 'of_thread' AND post_status = 'publish'`;

/** Each gives rows of a kept count and its recount from the raw rows. */
const KEPT = {
	'replies of thread': `SELECT id, reply_count AS kept, replies AS recount FROM (${ THREADS }) t LEFT JOIN wp_of_thread_lookup ON thread_id = id`,
	'listed posts of type': `SELECT post_type AS id, COUNT(COALESCE(r.reply_id, t.thread_id)) AS kept, COUNT(*) AS recount FROM wp_posts
		LEFT JOIN wp_of_reply_lookup r ON r.reply_id = ID LEFT JOIN wp_of_thread_lookup t ON t.thread_id = ID
		WHERE post_type IN ('of_thread', 'of_reply') AND post_status = 'publish' GROUP BY 1`,
	'posts of member': `SELECT post_author AS id, CAST(MAX(meta_value) AS UNSIGNED) AS kept, COUNT(*) AS recount FROM wp_posts
		LEFT JOIN wp_usermeta ON user_id = post_author AND meta_key = 'wp_of_post_count'
		WHERE post_type IN ('of_thread', 'of_reply') AND post_status = 'publish' GROUP BY 1`,
	'reports of crash':
		'SELECT c.id, c.count AS kept, (SELECT COUNT(*) FROM wp_omobile_crash_reports WHERE crash_id = c.id) AS recount FROM wp_omobile_crashes c',
	'daily totals of crash': `SELECT crash_id AS id, (SELECT SUM(count) FROM wp_omobile_crash_days d WHERE d.crash_id = r.crash_id) AS kept, COUNT(*) AS recount
		FROM wp_omobile_crash_reports r GROUP BY 1`,
	'daily totals of event': `SELECT event_name AS id, (SELECT SUM(event_count) FROM wp_omobile_telemetry_rollup r WHERE r.event_name = e.event_name) AS kept, COUNT(*) AS recount
		FROM wp_omobile_telemetry e GROUP BY 1`,
};

export interface Count {
	name: string;
	kept: number | null;
	recount: number;
}

export async function recount( { url, db }: Cluster ): Promise< Count[] > {
	const counts: Count[] = [];
	for ( const [ name, sql ] of Object.entries( KEPT ) ) {
		for ( const row of await db.query( sql ) ) {
			counts.push( {
				name: `${ name } ${ row.id }`,
				kept: row.kept,
				recount: row.recount,
			} );
		}
	}

	// As they are served, so that a stale copy in Redis would show.
	const threads = await db.query( THREADS );
	for ( const room of await api<
		{ id: number; thread_count: number; reply_count: number }[]
	>( url, { path: `${ OFORUM }/rooms` } ) ) {
		const own = threads.filter( ( thread ) => thread.room_id === room.id );
		counts.push(
			{
				name: `threads of room ${ room.id }`,
				kept: room.thread_count,
				recount: own.length,
			},
			{
				name: `replies of room ${ room.id }`,
				kept: room.reply_count,
				recount: own.reduce( ( sum, { replies } ) => sum + replies, 0 ),
			}
		);
	}

	return counts;
}
