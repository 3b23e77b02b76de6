/** Holds each queue to its table and to the PHP that it names. */
import { queueColumns, type Plugin, type Queue } from '#contract';
import { queuesOf } from './emit/queues';
import type { PhpMethods } from './handlers';

/** The length of the tasks table's `kind`. */
const NAME = /^[a-z][a-z_]{0,19}$/;

function handlerOf( queue: Queue ): string | undefined {
	if ( queue.type === 'own' ) {
		return `${ queue.backlog }::status`;
	}

	return queue.type === 'task' ? queue.handler : queue.onDiscard;
}

export function* queueFaults(
	contract: Plugin,
	methods: PhpMethods
): Generator< string > {
	const names: string[] = [];

	for ( const [ name, queue ] of queuesOf( contract ) ) {
		if ( names.includes( name ) || ! NAME.test( name ) ) {
			yield `The queue ${ name } needs a name of its own, in snake_case, of at most 20 characters.`;
		}
		names.push( name );

		const handler = handlerOf( queue );
		if ( handler && ! methods.has( handler ) ) {
			yield `The queue ${ name } names ${ handler }, which is not a public method in src/.`;
		}
		if ( queue.type === 'rows' ) {
			const needed = [
				'id',
				...Object.keys( queueColumns( queue.prefix ) ),
			];
			for ( const column of needed.filter(
				( each ) => ! queue.table.columns[ each ]
			) ) {
				yield `The queue ${ name } needs the column ${ column } in ${ queue.table.name }.`;
			}
		}
	}
}
