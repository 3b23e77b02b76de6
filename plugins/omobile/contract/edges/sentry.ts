import { feature, onAction, onFilter, step, z } from '#contract';
import { route } from '../access';

export const makeSentryKey = step( {
	on: 'install',
	summary: 'Generates the key of the Sentry DSN.',
	handler: 'Sentry\\Dsn::ensure',
} );

export const takeSentryEnvelope = route( {
	summary: 'Take the errors and sessions in a Sentry SDK’s envelope.',
	method: 'POST',
	path: '/sentry/api/{project}/envelope',
	access: 'sentry',
	input: z.object( { project: z.int().min( 0 ) } ),
	rawBody: 'application/x-sentry-envelope',
	output: z.object( {
		id: z.string().optional().describe( 'The id of the envelope’s event.' ),
	} ),
	limits: {
		bodyBytes: 4 * 1024 * 1024,
		inflatedBytes: 8 * 1024 * 1024,
		rate: { requests: 600, seconds: 60, per: 'address' },
	},
	handler: 'Sentry\\SentryRoutes::take',
} );

const SentryDsn = z.object( { dsn: z.string() } );

export const getSentryDsn = route( {
	summary: 'Get the DSN that Sentry’s SDKs report to.',
	method: 'GET',
	path: '/admin/sentry-dsn',
	access: 'reader',
	output: SentryDsn,
	handler: 'Sentry\\SentryRoutes::dsn',
} );

export const replaceSentryDsn = route( {
	summary: 'Replace the DSN. Apps that have the old one are refused.',
	method: 'POST',
	path: '/admin/sentry-dsn',
	access: 'manager',
	output: SentryDsn,
	handler: 'Sentry\\SentryRoutes::replace_dsn',
} );

export const sentryFeature = feature( {
	summary: 'Takes crashes and sessions from Sentry’s SDKs.',
	needs: [
		'access',
		'analytics',
		'app-text',
		'audit',
		'calendar',
		'crashes',
		'daily-limits',
		'devices',
		'telemetry',
		'traces',
	],
	routes: { takeSentryEnvelope, getSentryDsn, replaceSentryDsn },
	lifecycle: { makeSentryKey },
	listens: {
		allow_sentry_cors_headers: onFilter(
			'rest_allowed_cors_headers',
			'Sentry\\Transport::allow_cors_headers'
		),
		// Before the API monitor looks at the route.
		find_sentry_route: onAction(
			'parse_request',
			'Sentry\\Transport::find_route',
			{ priority: 8 }
		),
		check_sentry_access: onFilter(
			'omobile_access_rule_sentry',
			'Sentry\\Dsn::what_caller_lacks'
		),
		take_sentry_session: onAction(
			'omobile_sentry_session',
			'Sentry\\SentrySessions::receive'
		),
	},
} );
