/** The one view of a plugin's queues: two routes and their commands. */
import { z } from 'zod';
import { mirror } from './command';
import { text, timestamp } from './fields';
import { routesWith } from './route';

export const QueueStatus = z.object( {
	name: z.string(),
	label: z.string(),
	due: z.int(),
	scheduled: z.int().describe( 'Not due yet, or in a worker’s hands.' ),
	retrying: z
		.int()
		.describe( 'Those of `due` and `scheduled` that have failed before.' ),
	failed: z.int().describe( 'Given up after the last attempt.' ),
	due_since: timestamp().nullable(),
	last_error: z.string(),
} );

/** `access` names the plugin's rule for those who may see and retry. An error can quote anything. */
export function queueView( access: string ) {
	const route = routesWith< string >();

	const listQueues = route( {
		summary: 'Count what waits and what has failed in each queue.',
		method: 'GET',
		path: '/admin/queues',
		access,
		output: z.array( QueueStatus ),
		handler: 'Runtime\\Queue\\Queues::overview',
	} );
	const retryQueue = route( {
		summary: 'Make due now all that has failed in a queue.',
		method: 'POST',
		path: '/admin/queues/{name}/retry',
		access,
		input: z.object( { name: text( 50 ) } ),
		output: z.object( { retried: z.int() } ),
		handler: 'Runtime\\Queue\\Queues::retry',
	} );
	const commands = {
		'queue list': mirror( listQueues, {
			prints: [
				'name',
				'due',
				'scheduled',
				'retrying',
				'failed',
				'due_since',
				'last_error',
			],
		} ),
		'queue retry': mirror( retryQueue, {
			args: { name: 'The queue’s name in the list.' },
			prints: 'Whatever had failed in this queue is due again.',
		} ),
	};

	return { listQueues, retryQueue, commands };
}
