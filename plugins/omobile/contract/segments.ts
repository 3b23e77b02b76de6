import { column, table } from '#contract';

export const segmentsTable = table( {
	name: 'omobile_segments',
	summary: 'Named rules that select devices.',
	columns: {
		id: column.id(),
		name: column.varchar( 100 ),
		rules: column.text(),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
		updated_at: column.datetime(),
	},
} );
