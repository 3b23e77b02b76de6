import { column, table } from '#contract';

export const devicesTable = table( {
	name: 'omobile_devices',
	summary: 'One row for each install of the app.',
	columns: {
		id: column.id(),
		install_id: column.char( 36 ),
		user_id: column.bigint().default( 0 ),
		platform: column.varchar( 20 ).default( '' ),
		app_version: column.varchar( 50 ).default( '' ),
		os_version: column.varchar( 50 ).default( '' ),
		device_model: column.varchar( 100 ).default( '' ),
		push_token: column.text().nullable(),
		locale: column.varchar( 35 ).default( '' ),
		timezone: column.varchar( 64 ).default( '' ),
		is_active: column.bool().default( 1 ),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
		last_seen_at: column.datetime(),
	},
	unique: { install_id: [ 'install_id' ] },
	keys: { user_id: [ 'user_id' ], last_seen_at: [ 'last_seen_at' ] },
} );
