import { column, table } from '#contract';

export const crashesTable = table( {
	name: 'omobile_crashes',
	summary: 'Crash groups, one for each fingerprint.',
	columns: {
		id: column.id(),
		fingerprint: column.char( 64 ),
		message: column.text(),
		stack_trace: column.longtext(),
		platform: column.varchar( 20 ).default( '' ),
		app_version: column.varchar( 50 ).default( '' ),
		os_version: column.varchar( 50 ).default( '' ),
		count: column.bigint().default( 1 ),
		status: column.varchar( 20 ).default( 'open' ),
		github_issue_url: column.varchar( 500 ).default( '' ),
		is_demo: column.bool().default( 0 ),
		first_seen_at: column.datetime(),
		last_seen_at: column.datetime(),
	},
	unique: { fingerprint: [ 'fingerprint' ] },
	keys: { recent: [ 'status', 'last_seen_at' ] },
} );

export const crashDaysTable = table( {
	name: 'omobile_crash_days',
	summary: "Each group's occurrences by day, platform and version.",
	columns: {
		id: column.id(),
		crash_id: column.bigint(),
		date: column.date(),
		platform: column.varchar( 20 ).default( '' ),
		app_version: column.varchar( 50 ).default( '' ),
		count: column.bigint().default( 0 ),
		is_demo: column.bool().default( 0 ),
	},
	unique: { crash_day: [ 'crash_id', 'date', 'platform', 'app_version' ] },
	keys: { date: [ 'date' ] },
} );
