import { column, table } from '#contract';

export const appVersionsTable = table( {
	name: 'omobile_app_versions',
	summary: 'What each app version may still do.',
	columns: {
		id: column.id(),
		version: column.varchar( 50 ),
		platform: column.varchar( 20 ),
		status: column.varchar( 20 ),
		force_update: column.bool().default( 0 ),
		min_required: column.varchar( 50 ).default( '' ),
		message: column.text(),
		store_url: column.varchar( 500 ).default( '' ),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
		updated_at: column.datetime(),
	},
	unique: { platform_version: [ 'platform', 'version' ] },
} );
