import { column, table } from '#contract';
import { Crash, CrashReport } from './schemas';
import { crashReportDays } from './settings';

export const crashesTable = table( {
	name: 'omobile_crashes',
	summary: 'Crash groups, one for each fingerprint, with their first report.',
	columns: {
		id: column.id(),
		fingerprint: column.char( 64 ),
		error_type: column.varchar( 191 ).default( '' ),
		message: column.text(),
		location: column.varchar( 255 ).default( '' ),
		stack_trace: column.longtext(),
		frames: column.longtext().nullable(),
		platform: column.varchar( 20 ).default( '' ),
		app_version: column.varchar( 50 ).default( '' ),
		os_version: column.varchar( 100 ).default( '' ),
		newest_version_key: column.varchar( 191 ).default( '' ),
		count: column.bigint().default( 1 ),
		fatal_count: column.bigint().default( 0 ),
		devices: column.bigint().default( 0 ),
		status: column.varchar( 20 ).default( 'open' ),
		github_issue_url: column.varchar( 500 ).default( '' ),
		is_demo: column.bool().default( 0 ),
		first_seen_at: column.datetime(),
		last_seen_at: column.datetime(),
		resolved_at: column.datetime().nullable(),
		regressed_at: column.datetime().nullable(),
	},
	unique: { fingerprint: [ 'fingerprint' ] },
	keys: { recent: [ 'status', 'last_seen_at' ] },
	row: Crash,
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
		fatal_count: column.bigint().default( 0 ),
		is_demo: column.bool().default( 0 ),
	},
	unique: { crash_day: [ 'crash_id', 'date', 'platform', 'app_version' ] },
	keys: { date: [ 'date' ], app_version: [ 'app_version' ] },
} );

export const crashReportsTable = table( {
	name: 'omobile_crash_reports',
	summary: 'Single occurrences of crashes.',
	columns: {
		id: column.id(),
		report_key: column.char( 32 ).nullable(),
		crash_id: column.bigint(),
		install_id: column.char( 36 ).default( '' ),
		platform: column.varchar( 20 ).default( '' ),
		app_version: column.varchar( 50 ).default( '' ),
		os_version: column.varchar( 100 ).default( '' ),
		device_model: column.varchar( 100 ).default( '' ),
		fatal: column.bool().default( 1 ),
		// 1 or NULL, so that the unique key allows one first report and any number of others.
		is_first: column.bool().nullable(),
		is_detailed: column.bool().default( 1 ),
		message: column.text(),
		stack_trace: column.longtext(),
		frames: column.longtext().json(),
		breadcrumbs: column.longtext().json(),
		occurred_at: column.datetime(),
		created_at: column.datetime(),
	},
	unique: {
		report_key: [ 'report_key' ],
		first_of_install: [ 'install_id', 'crash_id', 'is_first' ],
	},
	keys: {
		newest: [ 'crash_id', 'id' ],
		detailed: [ 'crash_id', 'is_detailed' ],
		created_at: [ 'created_at' ],
	},
	row: CrashReport,
	retention: { column: 'created_at', days: crashReportDays },
	deleteOn: { install_id: 'omobile_installs_erased' },
	personal: {
		knownBy: { install_id: 'install' },
		exported: {
			group: 'crashes',
			title: 'App crash reports',
			labels: {
				install_id: 'Install id',
				app_version: 'App version',
				os_version: 'OS version',
				device_model: 'Model',
				message: 'Message',
				stack_trace: 'Stack trace',
				breadcrumbs: 'Breadcrumbs',
				occurred_at: 'When',
			},
		},
		// They go with their install, by `deleteOn`.
		onErase: 'keep',
	},
} );
