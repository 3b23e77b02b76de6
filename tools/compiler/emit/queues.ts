/** The queues, as the runtime's QueueStore takes them. */
import { declared, type Plugin, type Queue } from '#contract';
import { callable } from '../handlers';
import { translatedLater } from './php';

const MINUTE = 60;
const TASK_LEASE_SECONDS = 2 * MINUTE;
const TASK_WAITS = [ 1, 5, 30, 120, 720 ].map(
	( minutes ) => minutes * MINUTE
);

export const queuesOf = ( contract: Plugin ): [ string, Queue ][] =>
	declared( contract, 'feature' ).flatMap( ( { queues = {} } ) =>
		Object.entries( queues )
	);

function particulars( contract: Plugin, name: string, queue: Queue ): object {
	if ( queue.type === 'own' ) {
		return { backlog: `${ contract.name }\\${ queue.backlog }` };
	}
	if ( queue.type === 'task' ) {
		return {
			handler: callable( contract, queue.handler ),
			table: `${ contract.prefix }_tasks`,
			prefix: '',
			only: { kind: name },
			job: `${ contract.prefix }_run_tasks`,
			lease_seconds: TASK_LEASE_SECONDS,
			waits: TASK_WAITS,
			adopts: { where: {}, due: 'updated_at' },
			on_discard: null,
		};
	}

	return {
		table: queue.table.name,
		prefix: queue.prefix,
		only: {},
		job: queue.job?.hook ?? null,
		lease_seconds: queue.leaseSeconds,
		waits: queue.waits,
		adopts: queue.adopts ?? null,
		on_discard: queue.onDiscard
			? callable( contract, queue.onDiscard )
			: null,
	};
}

export function queueTable( contract: Plugin ): object {
	const ofType = ( type: Queue[ 'type' ] ) =>
		Object.fromEntries(
			queuesOf( contract )
				.filter( ( [ , queue ] ) => queue.type === type )
				.map( ( [ name, queue ] ) => [
					name,
					{
						label: translatedLater( queue.label, contract.slug ),
						outbound: queue.outbound ?? false,
						...particulars( contract, name, queue ),
					},
				] )
		);

	return {
		own: ofType( 'own' ),
		rows: ofType( 'rows' ),
		tasks: ofType( 'task' ),
	};
}
