import {
	column,
	feature,
	filter,
	id,
	job,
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

export const ApiLogEntry = z.object( {
	id: id(),
	method: z.string(),
	route: z.string().describe( 'Empty if the request reached no route.' ),
	path: z.string(),
	status: z.int(),
	error_code: z.string(),
	duration_ms: z.int(),
	is_demo: z.boolean(),
	created_at: timestamp(),
} );

export const apiLogTable = table( {
	name: 'omobile_api_log',
	summary: 'Requests to the API.',
	columns: {
		id: column.id(),
		method: column.varchar( 10 ),
		route: column.varchar( 150 ).exact().default( '' ),
		path: column.varchar( 191 ),
		status: column.int(),
		error_code: column.varchar( 64 ).default( '' ),
		duration_ms: column.int(),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
	},
	keys: {
		period: [ 'is_demo', 'created_at' ],
		route: [ 'route' ],
		status: [ 'status' ],
	},
	row: ApiLogEntry,
} );

export const apiHoursTable = table( {
	name: 'omobile_api_hours',
	summary: 'The API log summed up by hour and route.',
	columns: {
		starts_at: column.datetime(),
		method: column.varchar( 10 ),
		route: column.varchar( 150 ).exact(),
		client_errors: column.bigint(),
		server_errors: column.bigint(),
		durations: column.text().json(),
	},
	primary: [ 'starts_at', 'method', 'route' ],
} );

export const apiLogDays = setting( {
	name: 'omobile_api_log_days',
	group: 'Retention',
	label: 'Days to keep the API log',
	help: 'The API Monitor’s charts and figures go back 30 days, whatever this is.',
	schema: z.int().min( 1 ).max( 365 ),
	default: 14,
	guard: true,
} );

export const pruneApiLog = job( {
	hook: 'omobile_prune_api_log',
	summary: 'Sums up the API log by hour, then deletes its old entries.',
	every: 'hourly',
	handler: 'Monitor\\Monitor::sum_up_and_prune',
} );

export const ApiTraffic = z
	.enum( [ 'all', 'app', 'admin' ] )
	.describe( '`admin` is the routes under /admin; `app` is all others.' );

const milliseconds = z.int().nullable();

export const ApiFigures = z.object( {
	requests: z.int(),
	client_errors: z.int(),
	server_errors: z.int(),
	error_rate_pct: z.number().nullable(),
	p50_ms: milliseconds,
	p95_ms: milliseconds,
} );

export const getApiMonitor = route( {
	summary:
		'Get requests, error rate, p50 and p95: in all, by route and over time.',
	method: 'GET',
	path: '/admin/api-monitor',
	access: 'reader',
	input: z.object( {
		hours: z.int().min( 1 ).max( 720 ).default( 24 ),
		traffic: ApiTraffic.default( 'all' ),
	} ),
	output: z.object( {
		total: ApiFigures,
		routes: z.array(
			z.object( {
				method: z.string(),
				route: z.string(),
				...ApiFigures.shape,
			} )
		),
		series: z.array(
			z.object( { starts_at: timestamp(), ...ApiFigures.shape } )
		),
	} ),
	handler: 'Monitor\\Monitor::figures',
} );

export const listApiLog = route( {
	summary: 'List the newest 10,000 logged requests that match.',
	method: 'GET',
	path: '/admin/api-log',
	access: 'reader',
	input: z.object( {
		...paging(),
		traffic: ApiTraffic.default( 'all' ),
		method: text( 10 ).optional(),
		route: text( 150 ).optional(),
		outcome: z
			.enum( [ 'success', 'client_error', 'server_error' ] )
			.optional(),
	} ),
	output: z.array( ApiLogEntry ),
	paged: true,
	handler: 'Monitor\\LogStore::page',
} );

export const monitorFeature = feature( {
	summary: 'The log of the API’s requests, and its figures.',
	needs: [ 'app-text', 'daily-limits', 'demo' ],
	tables: { apiLogTable, apiHoursTable },
	settings: { apiLogDays },
	routes: { getApiMonitor, listApiLog },
	jobs: { pruneApiLog },
	addsFields: [ demoCounts.add( { api_log: z.int() } ) ],
	listens: {
		// Core serves a REST request at priority 10.
		log_request: onAction( 'parse_request', 'Monitor\\Recorder::watch', {
			priority: 9,
			when: 'Monitor\\Recorder::is_monitored',
		} ),
		add_demo_requests: onFilter(
			'omobile_demo_sets',
			'Monitor\\DemoRequests::register',
			{ priority: 50 }
		),
		add_api_log_limits: onFilter(
			'omobile_daily_limits',
			'Monitor\\LogLimits::add_limits',
			{ priority: 40 }
		),
	},
	fires: {
		omobile_monitored_namespaces: filter(
			'Filters the REST namespaces whose requests the API monitor logs.',
			{
				namespaces:
					'`omobile/v1` by default, and for an app’s request `oforum/v1`.',
			}
		),
	},
} );
