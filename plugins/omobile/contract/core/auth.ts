import {
	action,
	addressRange,
	column,
	feature,
	id,
	job,
	onAction,
	paging,
	setting,
	step,
	stored,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';

export const authSessionsTable = table( {
	name: 'omobile_auth_sessions',
	summary:
		'Sign-ins that are still live. Each is one chain of refresh tokens.',
	columns: {
		id: column.char( 32 ),
		user_id: column.bigint(),
		install_id: column.char( 36 ),
		password_mark: column.char( 64 ),
		ip_address: column.varchar( 45 ).default( '' ),
		created_at: column.datetime(),
		refreshed_at: column.datetime(),
		expires_at: column.datetime(),
	},
	keys: {
		user_id: [ 'user_id' ],
		refreshed_at: [ 'refreshed_at' ],
		expires_at: [ 'expires_at' ],
	},
} );

export const refreshTokensTable = table( {
	name: 'omobile_refresh_tokens',
	summary:
		'Refresh tokens, hashed, each in the rotation chain of one sign-in.',
	columns: {
		id: column.id(),
		session_id: column.char( 32 ),
		token_hash: column.char( 64 ),
		expires_at: column.datetime(),
		consumed_at: column.datetime().nullable(),
	},
	unique: { token_hash: [ 'token_hash' ] },
	keys: {
		session_id: [ 'session_id' ],
		expires_at: [ 'expires_at' ],
		consumed_at: [ 'consumed_at' ],
	},
} );

export const refreshRequestsTable = table( {
	name: 'omobile_refresh_requests',
	summary:
		'Refreshes that may be repeated: a hash of the token and the `request_id`, with the successor that they got.',
	columns: {
		request_hash: column.char( 64 ),
		successor_hash: column.char( 64 ),
		issued_at: column.datetime(),
		expires_at: column.datetime(),
	},
	primary: [ 'request_hash' ],
	keys: {
		successor_hash: [ 'successor_hash' ],
		expires_at: [ 'expires_at' ],
	},
} );

export const loginAttemptsTable = table( {
	name: 'omobile_login_attempts',
	summary: 'Failed sign-ins.',
	columns: {
		id: column.id(),
		identifier: column.varchar( 191 ),
		user_id: column.bigint().default( 0 ),
		ip_address: column.varchar( 45 ).default( '' ),
		created_at: column.datetime(),
	},
	keys: { user_id: [ 'user_id' ], created_at: [ 'created_at' ] },
} );

export const jwtSecret = stored( {
	in: 'option',
	name: 'omobile_jwt_secret',
	summary: 'Signs tokens, unless `OMOBILE_JWT_SECRET` is defined.',
} );

export const knownInstalls = stored( {
	in: 'user option',
	name: 'omobile_known_installs',
	summary:
		'Hashes of the last 20 installs that signed in to the account. An address lock spares them.',
} );

export const makeSecret = step( {
	on: 'install',
	summary: 'Generates the signing secret.',
	handler: 'Auth\\Secret::ensure',
} );

export const pruneAuthSessions = job( {
	hook: 'omobile_prune_auth_sessions',
	summary: 'Deletes expired sign-ins and spent refresh tokens.',
	every: 'hourly',
	handler: 'Auth\\AuthSessionStore::prune',
} );

export const pruneRefreshRequests = job( {
	hook: 'omobile_prune_refresh_requests',
	summary: 'Forgets refreshes whose successor has expired.',
	every: 'daily',
	handler: 'Auth\\RefreshRequestStore::prune',
} );

export const pruneLoginAttempts = job( {
	hook: 'omobile_prune_login_attempts',
	summary: 'Deletes failed sign-ins after 30 days.',
	every: 'daily',
	handler: 'Auth\\LoginAttemptStore::prune',
} );

export const password = () => z.string().min( 1 ).max( 4096 );
export const username = () =>
	text( 191 ).min( 1 ).describe( 'A username or an email address.' );

export const User = z.object( {
	id: id(),
	username: z.string(),
	display_name: z.string(),
	email: z.string(),
	roles: z.array( z.string() ),
	registered_at: timestamp(),
} );

export const SignedIn = z.object( {
	access_token: z.string(),
	refresh_token: z.string(),
	token_type: z.literal( 'Bearer' ),
	expires_in: z.int().describe( 'Seconds until the access token expires.' ),
	user: User,
} );

export const AuthSession = z.object( {
	id: z.string(),
	user_id: id(),
	user_name: z.string(),
	platform: z.string(),
	device_model: z.string(),
	ip_address: z.string(),
	current: z.boolean().describe( 'Whether this request was made with it.' ),
	created_at: timestamp(),
	refreshed_at: timestamp(),
	expires_at: timestamp(),
} );

export const LoginFailure = z.object( {
	id: id(),
	identifier: z.string(),
	ip_address: z.string(),
	created_at: timestamp(),
	account_locked_until: timestamp().nullable(),
	address_locked_until: timestamp().nullable(),
} );

export const login = route( {
	summary: 'Sign in with a username or email address and a password.',
	method: 'POST',
	path: '/auth/login',
	access: 'signIn',
	input: z.object( { username: username(), password: password() } ),
	output: SignedIn,
	handler: 'Auth\\AuthRoutes::login',
} );

export const refresh = route( {
	summary:
		'Trade a refresh token for a new pair of tokens, at most 600 times a minute in one session.',
	method: 'POST',
	path: '/auth/refresh',
	access: 'anyone',
	input: z.object( {
		refresh_token: text( 2048 ).min( 1 ),
		request_id: text( 128 )
			.min( 16 )
			.optional()
			.describe(
				'Random, such as a UUID, and stored before asking. The same token with the same id gets the same successor while that is unused.'
			),
	} ),
	output: SignedIn,
	handler: 'Auth\\AuthRoutes::refresh',
} );

export const logout = route( {
	summary: 'End this session, and detach the user from the device.',
	method: 'POST',
	path: '/auth/logout',
	access: 'user',
	output: z.object( { signed_out: z.literal( true ) } ),
	handler: 'Auth\\AuthRoutes::logout',
} );

export const me = route( {
	summary: 'Get the signed-in user.',
	method: 'GET',
	path: '/auth/me',
	access: 'user',
	output: User,
	handler: 'Auth\\AuthRoutes::me',
} );

const ownSessions = {
	rate: { requests: 60, seconds: 60, per: 'caller' },
} as const;

export const listOwnSessions = route( {
	summary: 'List the signed-in user’s sessions.',
	method: 'GET',
	path: '/auth/sessions',
	access: 'user',
	input: z.object( paging() ),
	output: z.array( AuthSession ),
	paged: true,
	limits: ownSessions,
	handler: 'Auth\\AuthSessionRoutes::own',
} );

export const endOwnSession = route( {
	summary: 'End one of the signed-in user’s sessions.',
	method: 'DELETE',
	path: '/auth/sessions/{id}',
	access: 'user',
	input: z.object( { id: text( 32 ) } ),
	limits: ownSessions,
	handler: 'Auth\\AuthSessionRoutes::end_own',
} );

export const listAuthSessions = route( {
	summary: 'List live sessions, most recently used first.',
	method: 'GET',
	path: '/admin/auth/sessions',
	access: 'reader',
	input: z.object( {
		...paging(),
		search: text( 100 ).default( '' ),
		user_id: id().optional(),
	} ),
	output: z.array( AuthSession ),
	paged: true,
	handler: 'Auth\\AuthSessionRoutes::index',
} );

export const revokeAuthSession = route( {
	summary: 'End a session. Its access token stops working at once.',
	method: 'DELETE',
	path: '/admin/auth/sessions/{id}',
	access: 'manager',
	input: z.object( { id: text( 32 ) } ),
	handler: 'Auth\\AuthSessionRoutes::revoke',
} );

export const listLoginFailures = route( {
	summary: 'List failed sign-ins, newest first, with the locks now in force.',
	method: 'GET',
	path: '/admin/auth/failures',
	access: 'reader',
	input: z.object( { ...paging(), search: text( 100 ).default( '' ) } ),
	output: z.array( LoginFailure ),
	paged: true,
	handler: 'Auth\\LockRoutes::failures',
} );

export const unlock = route( {
	summary: 'Lift the lock on an account, an address or both.',
	method: 'POST',
	path: '/admin/auth/unlock',
	access: 'manager',
	input: z.object( {
		identifier: username().optional(),
		ip_address: addressRange().optional(),
	} ),
	handler: 'Auth\\LockRoutes::unlock',
} );

const SecretStatus = z.object( { source: z.enum( [ 'option', 'constant' ] ) } );

export const getSecretStatus = route( {
	summary:
		'Say where the signing secret comes from. The secret is never sent.',
	method: 'GET',
	path: '/admin/auth/secret',
	access: 'reader',
	output: SecretStatus,
	handler: 'Auth\\SecretRoutes::status',
} );

export const rotateSecret = route( {
	summary: 'Replace the signing secret, which signs everyone out of the app.',
	method: 'POST',
	path: '/admin/auth/secret',
	access: 'manager',
	handler: 'Auth\\SecretRoutes::rotate',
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

export const authFeature = feature( {
	summary: 'Signing in, tokens, sessions and locks.',
	tables: {
		authSessionsTable,
		refreshTokensTable,
		refreshRequestsTable,
		loginAttemptsTable,
	},
	stored: { jwtSecret, knownInstalls },
	settings: {
		accessTokenMinutes,
		refreshTokenDays,
		refreshReuseSeconds,
		accountFailures,
		addressFailures,
		lockMinutes,
	},
	routes: {
		login,
		refresh,
		logout,
		me,
		listOwnSessions,
		endOwnSession,
		listAuthSessions,
		revokeAuthSession,
		listLoginFailures,
		unlock,
		getSecretStatus,
		rotateSecret,
	},
	jobs: { pruneAuthSessions, pruneRefreshRequests, pruneLoginAttempts },
	lifecycle: { makeSecret },
	listens: {
		check_sessions_of_changed_user: onAction(
			[ 'profile_update', 'after_password_reset' ],
			'Auth\\UserChanges::updated'
		),
		check_sessions_of_new_password: onAction(
			'wp_set_password',
			'Auth\\UserChanges::password_set'
		),
		end_sessions_of_removed_user: onAction(
			[ 'deleted_user', 'remove_user_from_blog' ],
			'Auth\\UserChanges::deleted'
		),
		end_all_sessions: onAction(
			'omobile_secret_rotated',
			'Auth\\AuthSessionStore::delete_all'
		),
		remember_install: onAction(
			[ 'omobile_signed_in', 'omobile_signed_out' ],
			'Auth\\KnownInstalls::remember'
		),
	},
	fires: {
		omobile_signed_in: action(
			'Fires after a user signed in from the app.',
			{ user_id: '', install_id: '' }
		),
		omobile_signed_out: action(
			'Fires after a session ended: by logout, revocation, token reuse, a password change or the user’s deletion.',
			{ user_id: '', install_id: '' }
		),
	},
} );
