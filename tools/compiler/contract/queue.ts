import type { Handler } from './route';
import { column, type Column, type Table } from './table';
import type { Job } from './work';

interface Common {
	/** What waits there, as the admin lists it. */
	label: string;
	/** It reaches people or other systems, so a copy of the site counts it and offers to discard it. */
	outbound?: true;
}

export interface Task extends Common {
	type: 'task';
	/** Takes the object's id and the progress so far, and returns the new progress, or null when it is done. */
	handler: Handler;
}

/** Work on one object, a step at a time. Queue it with `Tasks::queue()`. */
export const task = ( declaration: Omit< Task, 'type' > ): Task => ( {
	...declaration,
	type: 'task',
} );

export interface RowQueue extends Common {
	type: 'rows';
	table: Table;
	/** As given to `queueColumns()`. */
	prefix: string;
	/** Its handler takes the rows from `Queues::get()`. Leave out where another plugin's job does. */
	job?: Job;
	/** Longer than one attempt can take. */
	leaseSeconds: number;
	/** The seconds to wait after each failure. The failure after the last is final. */
	waits: number[];
	/** The rows that release 1.0.0 left waiting, and the column with the time each was due. */
	adopts?: { where: Record< string, string >; due: string };
	/** Runs before a copy of the site takes the waiting rows off the queue. */
	onDiscard?: Handler;
}

/** Work that is a row of a feature's table already. It is queued with that row, and goes with it. */
export const queue = ( declaration: Omit< RowQueue, 'type' > ): RowQueue => ( {
	...declaration,
	type: 'rows',
} );

export interface OwnQueue extends Common {
	type: 'own';
	/** A class that implements `Backlog`. */
	backlog: string;
}

/** Lists, beside the others, work that a feature dispatches in a way of its own. */
export const ownQueue = (
	declaration: Omit< OwnQueue, 'type' >
): OwnQueue => ( { ...declaration, type: 'own' } );

export type Queue = Task | RowQueue | OwnQueue;

/** What a table needs for a `queue()`. Give it a key on the first two. */
export const queueColumns = < Prefix extends string >( prefix: Prefix ) =>
	( {
		[ `${ prefix }due_at` ]: column.datetime().nullable(),
		[ `${ prefix }attempts` ]: column.int().default( 0 ),
		[ `${ prefix }claim` ]: column.varchar( 32 ).default( '' ),
		[ `${ prefix }error` ]: column.varchar( 250 ).default( '' ),
	} ) as Record<
		`${ Prefix }${ 'due_at' | 'attempts' | 'claim' | 'error' }`,
		Column
	>;
