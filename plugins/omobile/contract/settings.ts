import { patterned, setting, trustedProxiesSetting, z } from '#contract';

export const publicConfig = setting( {
	name: 'omobile_public_config',
	group: 'Config',
	label: 'Signed-out apps may read config',
	help: 'Anyone can then read your flags, remote config and announcements. Otherwise an app needs a signed-in user or an API key.',
	schema: z.boolean(),
	default: false,
	guard: true,
} );

export const configCacheSeconds = setting( {
	name: 'omobile_config_cache_seconds',
	group: 'Config',
	label: 'Seconds to cache config',
	help: 'Changes made through OMobile show at once, whatever this is.',
	schema: z.int().min( 1 ).max( 3600 ),
	default: 60,
} );

export const accessTokenMinutes = setting( {
	name: 'omobile_access_token_minutes',
	group: 'Sign-in',
	label: 'Minutes an access token lives',
	help: 'After this the app uses its refresh token to get another.',
	schema: z.int().min( 1 ).max( 1440 ),
	default: 15,
	guard: true,
} );

export const refreshTokenDays = setting( {
	name: 'omobile_refresh_token_days',
	group: 'Sign-in',
	label: 'Days a refresh token lives',
	help: 'Someone who does not open the app for this long must sign in again.',
	schema: z.int().min( 1 ).max( 730 ),
	default: 30,
	guard: true,
} );

export const refreshReuseSeconds = setting( {
	name: 'omobile_refresh_reuse_seconds',
	group: 'Sign-in',
	label: 'Seconds a used refresh token is tolerated',
	help: 'Covers parallel requests and lost replies. A later use counts as theft, and signs that device out.',
	schema: z.int().min( 1 ).max( 300 ),
	default: 30,
	guard: true,
} );

export const accountFailures = setting( {
	name: 'omobile_account_failure_limit',
	group: 'Sign-in',
	label: 'Failures that lock an account',
	help: 'The lock holds for the app only, not for the site’s own sign-in page.',
	schema: z.int().min( 1 ).max( 100 ),
	default: 5,
	guard: true,
} );

export const addressFailures = setting( {
	name: 'omobile_address_failure_limit',
	group: 'Sign-in',
	label: 'Failures that lock an address',
	help: 'Raise it if many of your users share one network. The lock spares a phone that has signed in to the account before.',
	schema: z.int().min( 1 ).max( 10_000 ),
	default: 20,
	guard: true,
} );

export const lockMinutes = setting( {
	name: 'omobile_lockout_minutes',
	group: 'Sign-in',
	label: 'Minutes a lock lasts',
	help: 'You can lift a lock early on the Auth tab.',
	schema: z.int().min( 1 ).max( 1440 ),
	default: 15,
	guard: true,
} );

export const signUpLimit = setting( {
	name: 'omobile_signup_limit',
	group: 'Sign-in',
	label: 'Sign-ups an hour from one address',
	help: 'Refused attempts count too. Raise it for a launch, or if many of your users share one network.',
	schema: z.int().min( 1 ).max( 100_000 ),
	default: 20,
	guard: true,
} );

export const passwordResetLimit = setting( {
	name: 'omobile_password_reset_limit',
	group: 'Sign-in',
	label: 'Password resets an hour from one address',
	help: 'Whatever this is, one account gets at most three reset mails an hour.',
	schema: z.int().min( 1 ).max( 100_000 ),
	default: 20,
	guard: true,
} );

export const tokenNamespaces = setting( {
	name: 'omobile_token_namespaces',
	group: 'Sign-in',
	label: 'Other REST namespaces that accept access tokens',
	help: 'One per line, such as wp/v2. The app can then do there whatever its user may. omobile/v1 and oforum/v1 always accept them.',
	schema: z
		.array(
			patterned(
				100,
				/^\/?[\w.-]+(\/[\w.-]+)*\/?$/,
				'Write a namespace such as wp/v2.'
			)
		)
		.max( 50 ),
	default: [],
	guard: true,
} );

export const trustedProxies = setting( {
	...trustedProxiesSetting( 'omobile', 'Network' ),
	guard: true,
} );

export const auditDays = setting( {
	name: 'omobile_audit_days',
	group: 'Retention',
	label: 'Days to keep the audit log',
	help: 'Older entries are deleted each day.',
	schema: z.int().min( 1 ).max( 3650 ),
	default: 365,
	guard: true,
} );

export * from './intake-settings';
export * from './push-settings';
export * from './webhooks-settings';

// `PUT /admin/settings` takes what this file exports.
export { crashReportDays } from './crashes';
export { apiLogDays } from './monitor';
export { eventDays, sessionTimeoutMinutes } from './telemetry';
