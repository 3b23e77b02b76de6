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

/** A post that no list shows is not there for its readers. */
const listedPosts = ( kind: string, id: string ) => ( db: DurableDb ) =>
	db.number(
		`SELECT COUNT(*) FROM wp_posts JOIN wp_of_${ kind }_lookup ON ${ kind }_id = ID JOIN wp_of_search ON post_id = ID WHERE state = 'visible' AND post_content LIKE ?`,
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
