import { column, table } from '#contract';

export const reportsTable = table( {
	name: 'of_reports',
	summary: 'Posts that members reported.',
	columns: {
		id: column.id(),
		reporter_id: column.bigint(),
		post_id: column.bigint(),
		post_type: column.varchar( 20 ),
		reason: column.varchar( 50 ),
		detail: column.text().nullable(),
		status: column.varchar( 20 ).default( 'pending' ),
		reviewed_by: column.bigint().default( 0 ),
		reviewed_at: column.datetime().nullable(),
		created_at: column.datetime(),
	},
	keys: { status: [ 'status' ], post_id: [ 'post_id' ] },
} );

export const ipBansTable = table( {
	name: 'of_ip_bans',
	summary: 'Addresses and ranges that may not write.',
	columns: {
		id: column.id(),
		ip_address: column.varchar( 64 ),
		reason: column.text().nullable(),
		banned_by: column.bigint().default( 0 ),
		expires_at: column.datetime().nullable(),
		created_at: column.datetime(),
	},
	unique: { ip_address: [ 'ip_address' ] },
} );

export const modLogTable = table( {
	name: 'of_mod_log',
	summary: 'What moderators did.',
	columns: {
		id: column.id(),
		mod_id: column.bigint(),
		action: column.varchar( 50 ),
		target_id: column.bigint().default( 0 ),
		target_type: column.varchar( 20 ).default( '' ),
		detail: column.text().nullable(),
		created_at: column.datetime(),
	},
	keys: { target: [ 'target_type', 'target_id' ] },
} );
