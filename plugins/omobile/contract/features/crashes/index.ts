import {
	action,
	feature,
	id,
	job,
	json,
	onAction,
	onFilter,
	paging,
	text,
	z,
} from '#contract';
import { route } from '../../access';
import { demoCounts } from '../../core/demo';
import {
	Crash,
	CrashDay,
	CrashReport,
	CrashStatus,
	traceFields,
} from './schemas';
import { crashGroupDays, crashReportDays, dailyCrashGroups } from './settings';
import { crashDaysTable, crashesTable, crashReportsTable } from './tables';

export * from './schemas';
export * from './settings';
export * from './tables';

export const pruneCrashReports = job( {
	hook: 'omobile_prune_crash_reports',
	summary:
		'Deletes old crash reports and, if the owner has set it, old groups.',
	every: 'hourly',
	handler: 'Crashes\\Crashes::prune',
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
		...traceFields,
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
	handler: 'Crashes\\Crashes::update',
} );

export const deleteCrash = route( {
	summary: 'Delete a crash group with its reports and counts.',
	method: 'DELETE',
	path: '/admin/crashes/{id}',
	access: 'manager',
	input: z.object( { id: id() } ),
	handler: 'Crashes\\Crashes::delete',
} );

export const crashesFeature = feature( {
	summary: 'Crash reports, in groups.',
	needs: [
		'access',
		'app-text',
		'audit',
		'daily-limits',
		'demo',
		'devices',
		'privacy',
		'traces',
	],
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
	privacyPolicy:
		'If the app fails, it sends us a report with the error, the device’s model and system, and the steps that led to it.',
} );
