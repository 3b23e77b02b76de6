import {
	action,
	column,
	feature,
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
	row: AuthSession.omit( {
		user_name: true,
		platform: true,
		device_model: true,
		current: true,
	} ),
	retention: { column: 'expires_at' },
	personal: {
		knownBy: { user_id: 'user' },
		exported: {
			group: 'sign_ins',
			title: 'App sign-ins',
			labels: {
				install_id: 'Install id',
				ip_address: 'IP address',
				created_at: 'Recorded',
				refreshed_at: 'Last seen',
			},
		},
		// They end in the erasure’s last step: see SessionPrivacy.
		onErase: 'keep',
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
	retention: { column: 'expires_at' },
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
	retention: { column: 'expires_at' },
} );

export const pruneAuthSessions = job( {
	hook: 'omobile_prune_auth_sessions',
	summary: 'Deletes expired sign-ins and spent refresh tokens.',
	every: 'hourly',
	handler: 'AuthSessions\\SessionPruning::run',
} );

export const pruneRefreshRequests = job( {
	hook: 'omobile_prune_refresh_requests',
	summary: 'Forgets refreshes whose successor has expired.',
	every: 'daily',
	handler: 'Tables\\RefreshRequestsTable::prune',
} );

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
	handler: 'AuthSessions\\AuthSessionRoutes::own',
} );

export const endOwnSession = route( {
	summary: 'End one of the signed-in user’s sessions.',
	method: 'DELETE',
	path: '/auth/sessions/{id}',
	access: 'user',
	input: z.object( { id: text( 32 ) } ),
	limits: ownSessions,
	handler: 'AuthSessions\\AuthSessionRoutes::end_own',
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
	handler: 'AuthSessions\\AuthSessionRoutes::index',
} );

export const revokeAuthSession = route( {
	summary: 'End a session. Its access token stops working at once.',
	method: 'DELETE',
	path: '/admin/auth/sessions/{id}',
	access: 'manager',
	input: z.object( { id: text( 32 ) } ),
	handler: 'AuthSessions\\AuthSessionRoutes::revoke',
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

export const authSessionsFeature = feature( {
	summary: 'A sign-in from its first tokens to its end.',
	needs: [ 'access', 'audit', 'devices', 'privacy', 'signing-secret' ],
	tables: { authSessionsTable, refreshTokensTable, refreshRequestsTable },
	settings: { accessTokenMinutes, refreshTokenDays, refreshReuseSeconds },
	routes: {
		listOwnSessions,
		endOwnSession,
		listAuthSessions,
		revokeAuthSession,
	},
	jobs: { pruneAuthSessions, pruneRefreshRequests },
	listens: {
		identify_token_holder: onFilter(
			'omobile_caller_with_token',
			'AuthSessions\\TokenCheck::identify'
		),
		check_sessions_of_changed_user: onAction(
			[ 'profile_update', 'after_password_reset' ],
			'AuthSessions\\UserChanges::updated'
		),
		check_sessions_of_new_password: onAction(
			'wp_set_password',
			'AuthSessions\\UserChanges::password_set'
		),
		end_all_sessions: onAction(
			'omobile_secret_rotated',
			'AuthSessions\\AuthSessions::end_for_everyone'
		),
		attach_device: onAction(
			'omobile_signed_in',
			'Devices\\DeviceStore::attach'
		),
		detach_device: onAction(
			'omobile_signed_out',
			'Devices\\DeviceStore::detach'
		),
		name_installs_with_session: onFilter(
			'omobile_installs_of_user',
			'AuthSessions\\SessionPrivacy::add_installs'
		),
		erase_sign_ins: onFilter(
			'omobile_finish_erasure',
			'AuthSessions\\SessionPrivacy::erase',
			{ priority: 20 }
		),
		anonymise_session_audit: onFilter(
			'omobile_anonymise_person',
			'AuthSessions\\SessionPrivacy::anonymise'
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
	privacyPolicy:
		'When you sign in to the app we store your IP address for as long as you stay signed in.',
} );
