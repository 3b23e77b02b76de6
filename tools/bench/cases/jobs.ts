/** The commands that go through a whole forum. */
import { deepEqual } from 'node:assert/strict';
import type { SingleCase } from '../case';
import { size } from '../data/community';
import { addForum } from '../data/forum';
import { count, megabytes } from '../report';
import { wpCli } from '../stack/site';
import type { Stack } from '../stack/stack';

async function timed(
	{ site, db }: Stack,
	scale: number,
	...command: string[]
) {
	const { threads, replies } = size( scale );
	const { seconds, peakBytes } = await wpCli(
		site.root,
		'oforum',
		...command
	);
	deepEqual(
		[
			await db.number(
				'SELECT SUM(thread_count) FROM wp_of_room_lookup'
			),
			await db.number( 'SELECT SUM(reply_count) FROM wp_of_room_lookup' ),
			await db.number( 'SELECT COUNT(*) FROM wp_of_search' ),
		],
		[ threads, replies, threads + replies ]
	);

	return {
		measured: `${ seconds.toFixed( 0 ) } s`,
		result: `${ count( ( threads + replies ) / seconds ) } posts a second`,
		memory: megabytes( peakBytes ),
	};
}

export const jobCases = ( group: string, scale: number ): SingleCase[] => [
	{
		name: `${ group }/rebuild`,
		label: `Rebuild, ${ count( size( scale ).replies ) } replies`,
		async run( open ) {
			const stack = await open( {
				name: `rebuild-${ scale }x`,
				seed: ( site, db ) => addForum( site, db, scale ),
			} );

			return timed( stack, scale, 'rebuild' );
		},
	},
];
