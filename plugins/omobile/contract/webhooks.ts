import { column, table } from '#contract';

export const webhooksTable = table( {
	name: 'omobile_webhooks',
	summary: 'Outbound webhook URLs and the events each wants.',
	columns: {
		id: column.id(),
		url: column.varchar( 1000 ),
		events: column.text(),
		secret: column.text(),
		active: column.bool().default( 1 ),
		created_at: column.datetime(),
		updated_at: column.datetime(),
	},
} );
