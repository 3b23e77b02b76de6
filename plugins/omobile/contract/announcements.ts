import { column, table } from '#contract';

export const announcementsTable = table( {
	name: 'omobile_announcements',
	summary: 'In-app messages.',
	columns: {
		id: column.id(),
		type: column.varchar( 10 ),
		title: column.varchar( 191 ),
		body: column.text(),
		active: column.bool().default( 1 ),
		starts_at: column.datetime().nullable(),
		expires_at: column.datetime().nullable(),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
		updated_at: column.datetime(),
	},
} );
