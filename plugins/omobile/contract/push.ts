import { column, table } from '#contract';

export const pushQueueTable = table( {
	name: 'omobile_push_queue',
	summary: 'Pushes that are waiting, being sent or done.',
	columns: {
		id: column.id(),
		title: column.varchar( 191 ),
		body: column.text(),
		image_url: column.varchar( 1000 ).default( '' ),
		deep_link: column.varchar( 1000 ).default( '' ),
		campaign_name: column.varchar( 191 ).default( '' ),
		ab_variant: column.varchar( 50 ).default( '' ),
		audience: column.text(),
		status: column.varchar( 20 ),
		scheduled_at: column.datetime(),
		sent_at: column.datetime().nullable(),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
	},
	keys: { due: [ 'status', 'scheduled_at' ] },
} );
