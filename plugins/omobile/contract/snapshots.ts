import { column, table } from '#contract';

export const snapshotsTable = table( {
	name: 'omobile_snapshots',
	summary: 'Flags and remote config as they were at one moment.',
	columns: {
		id: column.id(),
		label: column.varchar( 191 ),
		data: column.longtext(),
		created_by: column.bigint().default( 0 ),
		created_at: column.datetime(),
	},
} );
