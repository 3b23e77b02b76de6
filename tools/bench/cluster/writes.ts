/** The writes of the mixed load. Each has an id, with which an app would send it again. */
import { randomInt, randomUUID } from 'node:crypto';
import type { DurableDb } from '../stack/database';
import { OFORUM, OMOBILE, type Call, type Headers } from '../stack/http';

export interface Write {
	kind: string;
	call: Call;
	/** How many times it is stored: 1 if all of it is there, and a fraction for a part. */
	copies: ( db: DurableDb ) => Promise< number >;
}

export interface Places {
	rooms: number[];
	threads: number[];
}

export const pick = < Item >( items: Item[] ): Item =>
	items[ randomInt( items.length ) ]!;

/** Half is taken off if a copy is stored, but missing from the lists or from search. */
const listedPosts = ( kind: string, id: string ) => ( db: DurableDb ) =>
	db.number(
		`SELECT COUNT(*) - IF(COUNT(s.post_id + l.${ kind }_id) < COUNT(*), 0.5, 0) FROM wp_posts
		LEFT JOIN wp_of_${ kind }_lookup l ON l.${ kind }_id = ID AND state = 'visible' LEFT JOIN wp_of_search s ON s.post_id = ID
		WHERE post_content LIKE ?`,
		[ `%${ id }%` ]
	);

export function newWrite(
	{ rooms, threads }: Places,
	headers: Headers
): Write {
	const id = randomUUID();
	const post = { content: `Written under load: ${ id }`, request_id: id };
	const reply: Write = {
		kind: 'reply',
		call: {
			path: `${ OFORUM }/replies`,
			headers,
			body: { ...post, thread_id: pick( threads ) },
		},
		copies: listedPosts( 'reply', id ),
	};

	return pick< Write >( [
		reply,
		reply,
		{
			kind: 'thread',
			call: {
				path: `${ OFORUM }/threads`,
				headers,
				body: {
					...post,
					room_id: pick( rooms ),
					title: `Thread ${ id }`,
				},
			},
			copies: listedPosts( 'thread', id ),
		},
		{
			kind: 'events',
			call: {
				path: `${ OMOBILE }/telemetry/events`,
				headers,
				body: {
					events: Array.from( { length: 20 }, ( _, n ) => ( {
						id: `${ id }-${ n }`,
						name: 'under_load',
					} ) ),
				},
			},
			copies: ( db ) =>
				db.number(
					'SELECT COUNT(*) / 20 FROM wp_omobile_telemetry WHERE install_id = ? AND event_id LIKE ?',
					[ headers[ 'x-om-install-id' ], `${ id }-%` ]
				),
		},
		{
			kind: 'crash',
			call: {
				path: `${ OMOBILE }/crashes/report`,
				headers,
				body: {
					id,
					message: `Crash in ${ pick( [ 'cart', 'feed', 'map' ] ) }`,
					os_version: id,
				},
			},
			copies: ( db ) =>
				db.number(
					'SELECT COUNT(*) FROM wp_omobile_crash_reports WHERE os_version = ?',
					[ id ]
				),
		},
	] );
}
