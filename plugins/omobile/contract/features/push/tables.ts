import { column, job, table } from '#contract';
import { pushContent } from '../push-drivers';
import { PUSH_FIELDS } from '../push-drivers/fields';
import { QueuedPush } from './schemas';

export const pushQueueTable = table( {
	name: 'omobile_push_queue',
	summary: 'Pushes that are waiting, being sent or done.',
	columns: {
		id: column.id(),
		...pushContent.columns,
		// Sites have this column without a default, and SQLite cannot add one.
		title: column.varchar( PUSH_FIELDS.title.longest ),
		variants: column.text().nullable().json(),
		audience: column.text().json(),
		source: column.varchar( 10 ).default( 'api' ),
		status: column.varchar( 20 ),
		idempotency_key: column.varchar( 191 ).exact().nullable(),
		request_hash: column.char( 64 ).default( '' ),
		/** The same for pushes that replace one another. */
		collapse_hash: column.char( 64 ).nullable(),
		/** The last device that has been given a delivery; null once all have. */
		listed_up_to: column.bigint().nullable(),
		/** A finished push's counts, which hold while `revision` is the one they were made at. */
		tally: column.text().nullable(),
		revision: column.bigint().default( 0 ),
		scheduled_at: column.datetime(),
		finished_at: column.datetime().nullable(),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
	},
	unique: { idempotency_key: [ 'idempotency_key' ] },
	keys: {
		due: [ 'finished_at', 'scheduled_at' ],
		collapse_hash: [ 'collapse_hash' ],
		status: [ 'status' ],
	},
	row: QueuedPush.extend( pushContent.row ),
} );

export const pushDeliveriesTable = table( {
	name: 'omobile_push_deliveries',
	summary: 'One row for each push and recipient.',
	columns: {
		id: column.id(),
		push_id: column.bigint(),
		device_id: column.bigint(),
		variant: column.int().default( 0 ),
		driver: column.varchar( 4 ),
		/** A message for a few people goes ahead of a campaign. */
		is_bulk: column.bool().default( 0 ),
		status: column.varchar( 10 ).default( 'pending' ),
		reason: column.varchar( 64 ).default( '' ),
		attempts: column.int().default( 0 ),
		/** Null while it waits, its sender's mark while it is being sent, then empty. */
		claim: column.varchar( 16 ).nullable(),
		due_at: column.datetime(),
		attempted_at: column.datetime().nullable(),
		ticket: column.varchar( 64 ).nullable(),
		receipt_due_at: column.datetime().nullable(),
		opened_at: column.datetime().nullable(),
	},
	unique: { recipient: [ 'push_id', 'device_id' ] },
	keys: {
		due: [ 'status', 'driver', 'is_bulk', 'due_at' ],
		progress: [ 'push_id', 'status' ],
		receipt_due_at: [ 'receipt_due_at' ],
	},
} );

export const dispatchPush = job( {
	hook: 'omobile_dispatch_push',
	summary: 'Sends the pushes that are due, and reads Expo’s receipts.',
	every: 'minute',
	handler: 'Push\\Dispatch\\Dispatcher::run',
} );

export const prunePushes = job( {
	hook: 'omobile_prune_pushes',
	summary: 'Deletes old pushes and their deliveries.',
	every: 'hourly',
	handler: 'Push\\Queue\\Queue::prune',
} );
