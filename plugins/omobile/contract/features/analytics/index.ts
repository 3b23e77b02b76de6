import { feature, job, onFilter, patterned, text, z } from '#contract';
import { route } from '../../access';
import { Platform } from '../../core/devices';
import {
	activityRollupTable,
	retentionRollupTable,
	screenRollupTable,
	telemetryRollupTable,
} from './tables';

export * from './tables';

const day = () =>
	patterned( 10, /^\d{4}-\d\d-\d\d$/, 'Write a day as 2030-01-31.' );

/** `null` stands for a figure that cannot be measured yet. */
const measured = () => z.number().nullable();

/** Days are the site's, and both ends count. A period has at most 731. */
export const PeriodInput = z.object( {
	days: z
		.int()
		.min( 1 )
		.max( 731 )
		.default( 30 )
		.describe( 'The length of the period, unless `from` is given.' ),
	from: day().optional(),
	to: day().optional().describe( 'Today by default.' ),
	platform: Platform.optional(),
	app_version: text( 50 ).optional(),
} );

const limit = () => z.int().min( 1 ).max( 1000 ).default( 10 );

const sessionFigures = {
	sessions: z.int(),
	crashed_sessions: z.int(),
	crash_free_pct: measured(),
	avg_session_seconds: measured(),
	crashes: z.int(),
	events: z.int(),
};

export const AnalyticsDay = z.object( {
	date: z.string(),
	active_devices: z.int(),
	new_devices: z.int(),
	...sessionFigures,
} );

export const AnalyticsTotals = z.object( {
	avg_active_devices: z.number(),
	new_devices: z.int(),
	...sessionFigures,
	crash_rate_pct: measured(),
} );

export const Release = z.object( {
	platform: z.string(),
	app_version: z.string(),
	...sessionFigures,
} );

export const Activity = z.object( {
	from: z.string(),
	to: z.string(),
	timezone: z.string(),
	days: z.array( AnalyticsDay ),
	totals: AnalyticsTotals,
	previous: AnalyticsTotals.describe(
		'The period of the same length before this one.'
	),
	previous_days_used: z
		.int()
		.describe( 'On how many days of that period a device was active.' ),
	releases: z
		.array( Release )
		.describe(
			'The 500 most used. The rest are summed as the version `other`.'
		),
} );

const returning = {
	d1: measured(),
	d2: measured(),
	d3: measured(),
	d4: measured(),
	d5: measured(),
	d6: measured(),
	d7: measured(),
	d14: measured(),
	d30: measured(),
};

export const Cohort = z.object( {
	date: z.string(),
	devices: z.int(),
	...returning,
} );

export const Retention = z.object( {
	devices: z.int(),
	...returning,
	cohorts: z.array( Cohort ),
} );

export const Ranked = z.object( { name: z.string(), count: z.int() } );

export const DeviceSplit = z.object( {
	devices: z.int(),
	platforms: z.array(
		z.object( { platform: z.string(), devices: z.int() } )
	),
	versions: z
		.array( z.object( { app_version: z.string(), devices: z.int() } ) )
		.describe( 'The 200 most used. The rest are summed as `other`.' ),
} );

export const getActivity = route( {
	summary: 'Active devices, sessions, events and crashes by day and release.',
	method: 'GET',
	path: '/admin/analytics',
	access: 'reader',
	input: PeriodInput,
	output: Activity,
	handler: 'Analytics\\AnalyticsRoutes::activity',
} );

export const getRetention = route( {
	summary: 'The percentage of each day’s new devices that came back.',
	method: 'GET',
	path: '/admin/analytics/retention',
	access: 'reader',
	input: PeriodInput,
	output: Retention,
	handler: 'Analytics\\AnalyticsRoutes::retention',
} );

export const getTopEvents = route( {
	summary: 'The most frequent events.',
	method: 'GET',
	path: '/admin/analytics/events',
	access: 'reader',
	input: PeriodInput.extend( { limit: limit() } ),
	output: z.array( Ranked ),
	handler: 'Analytics\\AnalyticsRoutes::events',
} );

export const getTopScreens = route( {
	summary: 'The most viewed screens.',
	method: 'GET',
	path: '/admin/analytics/screens',
	access: 'reader',
	input: PeriodInput.extend( { limit: limit() } ),
	output: z.array( Ranked ),
	handler: 'Analytics\\AnalyticsRoutes::screens',
} );

export const getDeviceSplit = route( {
	summary: 'Registered devices by platform and by version.',
	method: 'GET',
	path: '/admin/analytics/devices',
	access: 'reader',
	input: PeriodInput.pick( { platform: true, app_version: true } ),
	output: DeviceSplit,
	handler: 'Analytics\\AnalyticsRoutes::devices',
} );

export const AnalyticsTable = z.enum( [
	'days',
	'releases',
	'retention',
	'events',
	'screens',
	'platforms',
	'versions',
] );

export const exportAnalytics = route( {
	summary: 'One table of figures as the text of a CSV file.',
	method: 'GET',
	path: '/admin/analytics/export',
	access: 'reader',
	input: PeriodInput.extend( { table: AnalyticsTable.default( 'days' ) } ),
	output: z.object( { filename: z.string(), csv: z.string() } ),
	handler: 'Analytics\\AnalyticsRoutes::export',
} );

export const rollUp = job( {
	hook: 'omobile_rollup',
	summary:
		'Closes silent sessions, and adds new events and sessions to the daily totals.',
	every: 'minute',
	handler: 'Analytics\\Rollup::run',
} );

export const analyticsFeature = feature( {
	summary: 'Figures on the use of the app.',
	needs: [
		'calendar',
		'crashes',
		'daily-limits',
		'demo',
		'devices',
		'telemetry',
	],
	tables: {
		telemetryRollupTable,
		screenRollupTable,
		activityRollupTable,
		retentionRollupTable,
	},
	routes: {
		getActivity,
		getRetention,
		getTopEvents,
		getTopScreens,
		getDeviceSplit,
		exportAnalytics,
	},
	jobs: { rollUp },
	listens: {
		// After the raw rows, so that no roll-up can bring a cleared total back.
		add_demo_totals: onFilter(
			'omobile_demo_sets',
			'Analytics\\DemoTotals::register',
			{ priority: 80 }
		),
		add_report_name_columns: onFilter(
			'omobile_name_columns',
			'Analytics\\ReportedNames::add_name_columns'
		),
	},
	commands: {
		rollup: 'Analytics\\AnalyticsCommand::rollup',
		analytics: 'Analytics\\AnalyticsCommand::analytics',
	},
} );
