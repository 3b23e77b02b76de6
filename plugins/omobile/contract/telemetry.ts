import { column, table } from '#contract';

export const sessionsTable = table( {
	name: 'omobile_sessions',
	summary: 'App sessions.',
	columns: {
		id: column.id(),
		install_id: column.char( 36 ),
		user_id: column.bigint().default( 0 ),
		platform: column.varchar( 20 ).default( '' ),
		app_version: column.varchar( 50 ).default( '' ),
		started_at: column.datetime(),
		ended_at: column.datetime().nullable(),
		is_demo: column.bool().default( 0 ),
	},
	keys: { install_id: [ 'install_id' ], started_at: [ 'started_at' ] },
} );

export const telemetryTable = table( {
	name: 'omobile_telemetry',
	summary: 'Raw events.',
	columns: {
		id: column.id(),
		install_id: column.char( 36 ),
		user_id: column.bigint().default( 0 ),
		platform: column.varchar( 20 ).default( '' ),
		app_version: column.varchar( 50 ).default( '' ),
		event_name: column.varchar( 100 ).exact(),
		properties: column.text().nullable(),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
	},
	keys: { install_id: [ 'install_id' ], created_at: [ 'created_at' ] },
} );

export const telemetryRollupTable = table( {
	name: 'omobile_telemetry_rollup',
	summary: 'Events counted by day, platform, version and name.',
	columns: {
		id: column.id(),
		date: column.date(),
		platform: column.varchar( 20 ).default( '' ),
		app_version: column.varchar( 50 ).default( '' ),
		event_name: column.varchar( 100 ).exact(),
		event_count: column.bigint().default( 0 ),
		is_demo: column.bool().default( 0 ),
	},
	unique: {
		day_event: [
			'date',
			'platform',
			'app_version',
			'event_name',
			'is_demo',
		],
	},
} );
