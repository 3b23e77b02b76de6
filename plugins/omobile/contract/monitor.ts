import { column, table } from '#contract';

export const apiLogTable = table( {
	name: 'omobile_api_log',
	summary: 'Requests to the API.',
	columns: {
		id: column.id(),
		method: column.varchar( 10 ),
		path: column.varchar( 191 ),
		status: column.int(),
		duration_ms: column.int(),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
	},
	keys: { created_at: [ 'created_at' ] },
} );
