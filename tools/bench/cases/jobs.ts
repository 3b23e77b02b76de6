/** The commands that go through a whole forum. Each starts from posts that have no index yet. */
import { deepEqual } from 'node:assert/strict';
import type { SingleCase } from '../case';
import { addBbPress } from '../data/bbpress';
import { size } from '../data/community';
import { addForum } from '../data/forum';
import { count, megabytes } from '../report';
import { wpCli } from '../stack/site';

const JOBS = [
	{
		name: 'rebuild',
		label: 'Rebuild',
		seed: addForum,
		command: [ 'rebuild' ],
	},
	{
		name: 'import',
		label: 'Import from bbPress',
		seed: addBbPress,
		command: [ 'import', 'bbpress' ],
	},
];

export function jobCases( group: string, scale: number ): SingleCase[] {
	const { threads, replies } = size( scale );

	return JOBS.map( ( { name, label, seed, command } ) => ( {
		name: `${ group }/${ name }`,
		label: `${ label }, ${ count( replies ) } replies`,
		async run( open ) {
			const stack = await open( {
				name: `${ name }-${ scale }x`,
				seed: ( site, db ) => seed( site, db, scale ),
			} );
			const { seconds, peakBytes } = await wpCli(
				stack.site.root,
				'oforum',
				...command
			);
			deepEqual(
				[
					await stack.db.number(
						'SELECT SUM(thread_count) FROM wp_of_room_lookup'
					),
					await stack.db.number(
						'SELECT SUM(reply_count) FROM wp_of_room_lookup'
					),
					await stack.db.number(
						'SELECT COUNT(*) FROM wp_of_search'
					),
				],
				[ threads, replies, threads + replies ]
			);

			return {
				measured: `${ seconds.toFixed( 0 ) } s`,
				result: `${ count( ( threads + replies ) / seconds ) } posts a second`,
				memory: megabytes( peakBytes ),
			};
		},
	} ) );
}
