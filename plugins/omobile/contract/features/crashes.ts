import {
	action,
	column,
	feature,
	id,
	job,
	json,
	map,
	onAction,
	onFilter,
	paging,
	setting,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { demoCounts } from '../core/demo';
import { dailyAmount } from '../core/daily-limits';
import { CrashFrame } from './traces';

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
		frames: column.longtext(),
		breadcrumbs: column.longtext(),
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
} );

export const crashReportDays = setting( {
	name: 'omobile_crash_report_days',
	group: 'Retention',
	label: 'Days to keep crash reports',
	help: 'Each crash keeps its first trace and its daily counts after its reports are deleted.',
	schema: z.int().min( 1 ).max( 3650 ),
	default: 90,
} );

export const pruneCrashReports = job( {
	hook: 'omobile_prune_crash_reports',
	summary:
		'Deletes old crash reports and, if the owner has set it, old groups.',
	every: 'hourly',
	handler: 'Crashes\\Crashes::prune',
} );

export const CrashStatus = z.enum( [ 'open', 'resolved', 'ignored' ] );

export const Crash = z.object( {
	id: id(),
	fingerprint: z.string(),
	error_type: z.string(),
	message: z.string(),
	location: z.string().describe( 'The topmost of the app’s own frames.' ),
	platform: z
		.string()
		.describe( 'Of the first report, as are the next two.' ),
	app_version: z.string(),
	os_version: z.string(),
	count: z.int(),
	fatal_count: z.int(),
	devices: z.int().describe( 'How many installs have reported it.' ),
	status: CrashStatus,
	github_issue_url: z.string(),
	is_demo: z.boolean(),
	first_seen_at: timestamp(),
	last_seen_at: timestamp(),
	resolved_at: timestamp().nullable(),
	regressed_at: timestamp().nullable(),
} );

export const Breadcrumb = z.object( {
	timestamp: timestamp().nullable(),
	category: z.string(),
	level: z.string(),
	message: z.string(),
	data: map( z.string() ),
} );

const trace = { stack_trace: z.string(), frames: z.array( CrashFrame ) };

export const CrashReport = z.object( {
	id: id(),
	install_id: z.string(),
	platform: z.string(),
	app_version: z.string(),
	os_version: z.string(),
	device_model: z.string(),
	fatal: z.boolean(),
	message: z.string(),
	...trace,
	breadcrumbs: z.array( Breadcrumb ),
	occurred_at: timestamp(),
} );

export const CrashDay = z.object( {
	date: z.string(),
	count: z.int(),
	fatal_count: z.int(),
} );

const textOrNumber = z.union( [ z.string(), z.number() ] );

// No text has a longest length here: what is too long is cut, and the crash kept.
export const reportCrash = route( {
	summary: 'Report a crash or a handled error.',
	method: 'POST',
	path: '/crashes/report',
	access: 'install',
	input: z.object( {
		message: z.string(),
		stack_trace: z
			.union( [ z.string(), z.array( z.string() ).max( 2000 ) ] )
			.optional()
			.describe(
				'As the runtime prints it, whole or as a list of lines.'
			),
		platform: z.string().optional(),
		app_version: textOrNumber.optional(),
		os_version: textOrNumber.optional(),
		device_model: z.string().optional(),
		fatal: z.boolean().default( true ),
		session_id: z.string().optional(),
		id: textOrNumber
			.optional()
			.describe( 'A report that is sent again with its id counts once.' ),
		timestamp: textOrNumber
			.optional()
			.describe( 'ISO 8601, or seconds or milliseconds since 1970.' ),
		breadcrumbs: z
			.array( json() )
			.optional()
			.describe(
				'Oldest first. Each is a text, or has any of `message`, `category`, `level`, `timestamp` and `data`.'
			),
	} ),
	output: z.object( {
		crash_id: id(),
		is_new: z.boolean(),
		duplicate: z.boolean(),
	} ),
	limits: {
		bodyBytes: 1024 * 1024,
		depth: 32,
		rate: { requests: 600, seconds: 60, per: 'address' },
	},
	handler: 'Crashes\\ReportRoutes::report',
} );

export const listCrashes = route( {
	summary: 'List crash groups.',
	method: 'GET',
	path: '/admin/crashes',
	access: 'reader',
	input: z.object( {
		...paging(),
		search: text( 100 ).default( '' ),
		status: CrashStatus.optional(),
		platform: text( 20 ).default( '' ),
		app_version: text( 50 ).default( '' ),
		orderby: z
			.enum( [ 'last_seen_at', 'first_seen_at', 'count', 'devices' ] )
			.default( 'last_seen_at' ),
		order: z.enum( [ 'asc', 'desc' ] ).default( 'desc' ),
	} ),
	output: z.array(
		Crash.extend( {
			platforms: z.array( z.string() ),
			app_versions: z.array( z.string() ).describe( 'Oldest first.' ),
			recent_counts: z
				.array( z.int() )
				.describe( 'For each of 14 days, ending with today.' ),
		} )
	),
	paged: true,
	handler: 'Crashes\\CrashRoutes::index',
} );

export const getCrashSummary = route( {
	summary: 'Count crash groups by status, and 30 days of occurrences.',
	method: 'GET',
	path: '/admin/crashes/summary',
	access: 'reader',
	output: z.object( {
		open: z.int(),
		resolved: z.int(),
		ignored: z.int(),
		trend: z.array( CrashDay ),
		app_versions: z.array( z.string() ),
	} ),
	handler: 'Crashes\\CrashRoutes::summary',
} );

export const getCrash = route( {
	summary: 'Get a crash group with its trace, trend and whom it affects.',
	method: 'GET',
	path: '/admin/crashes/{id}',
	access: 'reader',
	input: z.object( {
		id: id(),
		days: z.int().min( 1 ).max( 366 ).default( 30 ),
	} ),
	output: Crash.extend( {
		...trace,
		trend: z.array( CrashDay ),
		versions: z.array(
			z.object( {
				platform: z.string(),
				app_version: z.string(),
				count: z.int(),
			} )
		),
		systems: z.array(
			z.object( {
				platform: z.string(),
				os_version: z.string(),
				count: z.int(),
			} )
		),
		models: z.array(
			z.object( { device_model: z.string(), count: z.int() } )
		),
	} ),
	handler: 'Crashes\\CrashRoutes::show',
} );

export const listCrashReports = route( {
	summary: 'List a group’s reports that kept their trace, newest first.',
	method: 'GET',
	path: '/admin/crashes/{id}/reports',
	access: 'reader',
	input: z.object( { id: id(), ...paging( 10 ) } ),
	output: z.array( CrashReport ),
	paged: true,
	handler: 'Crashes\\CrashRoutes::reports',
} );

export const updateCrash = route( {
	summary: 'Resolve, ignore or reopen a crash group, or link its issue.',
	method: 'PUT',
	path: '/admin/crashes/{id}',
	access: 'manager',
	input: z.object( {
		id: id(),
		status: CrashStatus.optional(),
		github_issue_url: text( 500 ).optional(),
	} ),
	output: Crash,
	handler: 'Crashes\\CrashRoutes::update',
} );

export const deleteCrash = route( {
	summary: 'Delete a crash group with its reports and counts.',
	method: 'DELETE',
	path: '/admin/crashes/{id}',
	access: 'manager',
	input: z.object( { id: id() } ),
	handler: 'Crashes\\CrashRoutes::delete',
} );

export const crashGroupDays = setting( {
	name: 'omobile_crash_group_days',
	group: 'Retention',
	label: 'Days to keep a crash that no longer happens',
	help: '0 keeps every crash. Otherwise its group is deleted, with its reports and counts, this long after it last happened.',
	schema: z.int().min( 0 ).max( 3650 ),
	default: 0,
} );

export const dailyCrashGroups = setting( {
	name: 'omobile_daily_crash_groups',
	group: 'Daily limits',
	label: 'New crash groups a day',
	help: 'Further kinds of crash are counted together in the group “Other”.',
	schema: dailyAmount(),
	default: 500,
} );

export const crashesFeature = feature( {
	summary: 'Crash reports, in groups.',
	tables: { crashesTable, crashDaysTable, crashReportsTable },
	settings: { dailyCrashGroups, crashReportDays, crashGroupDays },
	routes: {
		reportCrash,
		listCrashes,
		getCrashSummary,
		getCrash,
		listCrashReports,
		updateCrash,
		deleteCrash,
	},
	jobs: { pruneCrashReports },
	addsFields: [ demoCounts.add( { crashes: z.int() } ) ],
	listens: {
		erase_crash_reports: onAction(
			'omobile_installs_erased',
			'Crashes\\ReportStore::delete_installs'
		),
		audit_crash_regression: onAction(
			'omobile_crash_regressed',
			'Crashes\\RegressionAudit::record'
		),
		add_demo_crashes: onFilter(
			'omobile_demo_sets',
			'Crashes\\DemoCrashes::register',
			{ priority: 60 }
		),
		add_crash_limits: onFilter(
			'omobile_daily_limits',
			'Crashes\\CrashLimits::add_limits',
			{ priority: 20 }
		),
		add_crash_name_columns: onFilter(
			'omobile_name_columns',
			'Crashes\\CrashLimits::add_name_columns'
		),
	},
	fires: {
		omobile_crash_regressed: action(
			'Fires when a newer version reports a resolved crash, which reopens it.',
			{ crash_id: '', data: 'As for `omobile_crash_reported`.' }
		),
		omobile_crash_reported: action(
			'Fires for each occurrence of a crash, but not for a retry.',
			{
				crash_id: 'The group.',
				data: 'The report. `is_new` is true for exactly one of a group’s.',
			}
		),
	},
} );
