import { column, table } from '#contract';

export const flagsTable = table( {
	name: 'omobile_flags',
	summary: 'Feature flags.',
	columns: {
		id: column.id(),
		flag_key: column.varchar( 100 ).exact(),
		type: column.varchar( 10 ),
		value: column.longtext(),
		rollout_pct: column.int().default( 100 ),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
		updated_at: column.datetime(),
	},
	unique: { flag_key: [ 'flag_key' ] },
} );

export const remoteConfigTable = table( {
	name: 'omobile_remote_config',
	summary: 'Remote-config values.',
	columns: {
		id: column.id(),
		config_key: column.varchar( 100 ).exact(),
		type: column.varchar( 10 ),
		value: column.longtext(),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
		updated_at: column.datetime(),
	},
	unique: { config_key: [ 'config_key' ] },
} );
