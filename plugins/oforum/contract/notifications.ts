import { column, table } from '#contract';

export const notificationsTable = table( {
	name: 'of_notifications',
	summary: 'What the bell shows.',
	columns: {
		id: column.id(),
		user_id: column.bigint(),
		type: column.varchar( 50 ),
		post_id: column.bigint().default( 0 ),
		from_user: column.bigint().default( 0 ),
		message: column.text(),
		url: column.varchar( 500 ).default( '' ),
		is_read: column.bool().default( 0 ),
		email_sent: column.bool().default( 0 ),
		created_at: column.datetime(),
	},
	keys: { user_unread: [ 'user_id', 'is_read' ], post_id: [ 'post_id' ] },
} );
