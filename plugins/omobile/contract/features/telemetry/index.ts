import {
	feature,
	job,
	json,
	map,
	onAction,
	onFilter,
	paging,
	setting,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../../access';
import { demoCounts } from '../../core/demo';
import { dailyAmount } from '../../core/daily-limits';
import { Platform } from '../../core/devices';
import {
	activeDaysTable,
	sessionsTable,
	TelemetryEvent,
	telemetryTable,
} from './tables';

export * from './tables';

export const eventDays = setting( {
	name: 'omobile_event_days',
	group: 'Retention',
	label: 'Days to keep raw events and sessions',
	help: 'Their daily totals stay, so charts reach further back than this.',
	schema: z.int().min( 1 ).max( 3650 ),
	default: 30,
} );

export const sessionTimeoutMinutes = setting( {
	name: 'omobile_session_timeout_minutes',
	group: 'Analytics',
	label: 'Minutes before a silent session is closed',
	help: 'A session that the app never ends is closed at the time of its last event.',
	schema: z.int().min( 1 ).max( 1440 ),
	default: 30,
} );

export const pruneTelemetry = job( {
	hook: 'omobile_prune_telemetry',
	summary: 'Deletes old raw events and sessions that have been rolled up.',
	every: 'hourly',
	handler: 'Telemetry\\Pruning::run',
} );

const when = () =>
	z
		.union( [ text( 40 ), z.number() ] )
		.describe(
			'ISO 8601, or Unix time in seconds or milliseconds. At most 90 days ago; now by default.'
		);

/** Left out, they are those of the registered device. */
const source = {
	platform: Platform.optional(),
	app_version: text( 50 ).optional(),
};

const perAddress = { requests: 1200, seconds: 60, per: 'address' } as const;

export const EventInput = z.object( {
	name: text( 100 ).min( 1 ),
	properties: map( json() )
		.optional()
		.describe( 'At most 8 KB of JSON, 8 levels deep.' ),
	id: text( 64 )
		.optional()
		.describe( 'Unique on this install, so that a retry counts once.' ),
	timestamp: when().optional(),
	session_id: text( 36 ).optional(),
} );

export const sendEvents = route( {
	summary:
		'Record up to 500 events. A bad one is reported, and the others are kept.',
	method: 'POST',
	path: '/telemetry/events',
	access: 'install',
	input: z.object( {
		// The handler checks each event: the router would refuse them all for one fault.
		events: z.array( EventInput ).max( 500 ).meta( { 'x-json': true } ),
		...source,
	} ),
	output: z.object( {
		accepted: z.int(),
		duplicates: z.int(),
		rejected: z.array(
			z.object( {
				index: z.int(),
				code: z.string(),
				message: z.string(),
			} )
		),
	} ),
	limits: { bodyBytes: 512 * 1024, depth: 128, rate: perAddress },
	handler: 'Telemetry\\TelemetryRoutes::events',
} );

export const sendSession = route( {
	summary: 'Start or end a session. It is safe to retry.',
	method: 'POST',
	path: '/telemetry/session',
	access: 'install',
	input: z.object( {
		action: z.enum( [ 'start', 'end' ] ),
		session_id: text( 36 )
			.optional()
			.describe(
				'A UUID. Without one, `start` makes it and `end` takes the install’s latest session.'
			),
		timestamp: when().optional(),
		...source,
	} ),
	output: z.object( {
		session_id: z.string(),
		started_at: timestamp().nullable(),
		ended_at: timestamp().nullable(),
		duration_seconds: z.int().nullable(),
	} ),
	limits: { bodyBytes: 4 * 1024, rate: perAddress },
	handler: 'Telemetry\\TelemetryRoutes::session',
} );

export const listEvents = route( {
	summary: 'List the last 1,000 events that match, newest first.',
	method: 'GET',
	path: '/admin/telemetry',
	access: 'reader',
	input: z.object( {
		...paging(),
		name: text( 100 ).default( '' ),
		install_id: text( 64 ).default( '' ),
		...source,
	} ),
	output: z.array( TelemetryEvent ),
	paged: true,
	handler: 'Telemetry\\TelemetryRoutes::index',
} );

export const dailyNames = setting( {
	name: 'omobile_daily_names',
	group: 'Daily limits',
	label: 'New event names a day',
	help: 'As many new screen names are allowed. Further ones count as “other”. A name that was counted before is not new.',
	schema: dailyAmount(),
	default: 500,
} );

export const telemetryFeature = feature( {
	summary: 'Events and sessions of the app.',
	needs: [
		'access',
		'calendar',
		'crashes',
		'daily-limits',
		'demo',
		'devices',
		'privacy',
	],
	tables: {
		sessionsTable,
		telemetryTable,
		activeDaysTable,
	},
	settings: { dailyNames, eventDays, sessionTimeoutMinutes },
	routes: { sendEvents, sendSession, listEvents },
	jobs: { pruneTelemetry },
	addsFields: [ demoCounts.add( { sessions: z.int(), events: z.int() } ) ],
	listens: {
		mark_crashed_session: onAction(
			'omobile_crash_reported',
			'Telemetry\\Sessions::crash_reported'
		),
		add_demo_history: onFilter(
			'omobile_demo_sets',
			'Telemetry\\DemoHistory::register',
			{ priority: 70 }
		),
		add_telemetry_limits: onFilter(
			'omobile_daily_limits',
			'Telemetry\\TelemetryLimits::add_limits'
		),
		add_telemetry_policy_text: onFilter(
			'omobile_privacy_policy',
			'Telemetry\\TelemetryPrivacy::add_policy_text'
		),
	},
} );
