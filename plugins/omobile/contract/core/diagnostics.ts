import { feature, mirror, onFilter, timestamp, z } from '#contract';
import { route } from '../access';

export const Finding = z.object( {
	id: z.string(),
	status: z
		.enum( [ 'good', 'warning', 'critical' ] )
		.describe( '`critical` means that something does not work now.' ),
	title: z.string(),
	detail: z.string(),
	remedy: z.string().describe( 'Empty when there is nothing to do.' ),
} );

export const QueueDepth = z.object( {
	id: z.string(),
	label: z.string(),
	due: z.int().describe( 'Items whose time has come.' ),
	oldest_at: timestamp().nullable(),
} );

export const TableSize = z.object( {
	name: z.string(),
	rows: z.int().describe( 'An estimate above 100,000.' ),
	bytes: z.int().nullable().describe( 'Null on SQLite.' ),
	missing: z
		.array( z.string() )
		.describe( 'The columns and keys that it lacks.' ),
} );

export const Diagnostics = z.object( {
	findings: z.array( Finding ),
	queues: z.array( QueueDepth ),
	tables: z.array( TableSize ),
	offers_cloudflare: z
		.boolean()
		.describe(
			'Whether this request came through Cloudflare, which is not yet trusted.'
		),
} );

export const ping = route( {
	summary:
		'Say which headers reached WordPress. Their values are neither checked nor repeated.',
	method: 'GET',
	path: '/ping',
	access: 'anyone',
	output: z.object( {
		authorization: z.boolean(),
		x_om_authorization: z.boolean(),
		x_om_install_id: z.boolean(),
	} ),
	handler: 'Diagnostics\\PingRoutes::ping',
} );

// These have no rate limit, since its table may be the one that is missing.
export const getDiagnostics = route( {
	summary: 'Check the site, and measure the queues and tables.',
	method: 'GET',
	path: '/admin/diagnostics',
	access: 'reader',
	output: Diagnostics,
	handler: 'Diagnostics\\Diagnostics::run',
} );

export const testConnection = route( {
	summary:
		'Have the site call its own API with an Authorization header, and judge its address.',
	method: 'GET',
	path: '/admin/diagnostics/connection',
	access: 'reader',
	output: z.array( Finding ),
	handler: 'Diagnostics\\ConnectionChecks::all',
} );

export const trustCloudflare = route( {
	summary: 'Add Cloudflare’s ranges to the trusted proxies.',
	method: 'POST',
	path: '/admin/diagnostics/trust-cloudflare',
	access: 'manager',
	handler: 'Runtime\\Cloudflare::trust',
} );

export const repairInstallation = route( {
	summary:
		'Restore missing tables, columns, keys, roles and jobs. No data is changed.',
	method: 'POST',
	path: '/admin/diagnostics/repair',
	access: 'manager',
	handler: 'Diagnostics\\Diagnostics::repair',
} );

export const diagnosticsFeature = feature( {
	summary:
		'Checks on the host and the installation, and those that other features bring.',
	needs: [ 'audit' ],
	routes: {
		ping,
		getDiagnostics,
		testConnection,
		trustCloudflare,
		repairInstallation,
	},
	listens: {
		add_health_tests: onFilter(
			'site_status_tests',
			'Diagnostics\\SiteHealth::add_tests'
		),
	},
	commands: {
		status: 'Diagnostics\\StatusCommand::status',
		repair: mirror( repairInstallation, {
			prints: 'The installation is complete.',
		} ),
	},
} );
