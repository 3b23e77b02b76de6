import { column, table } from '#contract';

export const auditTable = table( {
	name: 'omobile_audit',
	summary: 'Who changed what.',
	columns: {
		id: column.id(),
		user_id: column.bigint().default( 0 ),
		action: column.varchar( 50 ),
		object_type: column.varchar( 30 ).default( '' ),
		object_id: column.varchar( 191 ).default( '' ),
		before_value: column.longtext().nullable(),
		after_value: column.longtext().nullable(),
		created_at: column.datetime(),
	},
	keys: { action: [ 'action' ], created_at: [ 'created_at' ] },
} );
