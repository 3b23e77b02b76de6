import {
	addressRange,
	column,
	feature,
	id,
	job,
	onAction,
	onFilter,
	paging,
	setting,
	stored,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { demoCounts } from './demo';

export const LoginFailure = z.object( {
	id: id(),
	identifier: z.string(),
	ip_address: z.string(),
	created_at: timestamp(),
	account_locked_until: timestamp().nullable(),
	address_locked_until: timestamp().nullable(),
} );

export const loginAttemptsTable = table( {
	name: 'omobile_login_attempts',
	summary: 'Failed sign-ins.',
	columns: {
		id: column.id(),
		identifier: column.varchar( 191 ),
		user_id: column.bigint().default( 0 ),
		ip_address: column.varchar( 45 ).default( '' ),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
	},
	keys: { user_id: [ 'user_id' ], created_at: [ 'created_at' ] },
	row: LoginFailure.omit( {
		account_locked_until: true,
		address_locked_until: true,
	} ),
	retention: { column: 'created_at', days: 30 },
	personal: {
		knownBy: { user_id: 'user', identifier: 'identifier' },
		exported: {
			group: 'failed_sign_ins',
			title: 'Failed app sign-ins',
			labels: {
				identifier: 'Username or email',
				ip_address: 'IP address',
				created_at: 'Recorded',
			},
		},
		onErase: 'delete',
	},
} );

export const knownInstalls = stored( {
	in: 'user option',
	name: 'omobile_known_installs',
	summary:
		'Hashes of the last 20 installs that signed in to the account. An address lock spares them.',
} );

export const pruneLoginAttempts = job( {
	hook: 'omobile_prune_login_attempts',
	summary: 'Deletes failed sign-ins after 30 days.',
	every: 'daily',
	handler: 'Tables\\LoginAttemptsTable::prune',
} );

export const username = () =>
	text( 191 ).min( 1 ).describe( 'A username or an email address.' );

export const listLoginFailures = route( {
	summary: 'List failed sign-ins, newest first, with the locks now in force.',
	method: 'GET',
	path: '/admin/auth/failures',
	access: 'reader',
	input: z.object( { ...paging(), search: text( 100 ).default( '' ) } ),
	output: z.array( LoginFailure ),
	paged: true,
	handler: 'Lockouts\\LoginFailureStore::page',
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
	handler: 'Lockouts\\Throttle::unlock',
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

export const lockoutsFeature = feature( {
	summary: 'Locks an account or an address after too many wrong passwords.',
	needs: [ 'access', 'audit', 'auth-sessions', 'demo', 'privacy' ],
	tables: { loginAttemptsTable },
	stored: { knownInstalls },
	settings: { accountFailures, addressFailures, lockMinutes },
	routes: { listLoginFailures, unlock },
	jobs: { pruneLoginAttempts },
	addsFields: [ demoCounts.add( { login_failures: z.int() } ) ],
	listens: {
		add_demo_login_failures: onFilter(
			'omobile_demo_sets',
			'Lockouts\\DemoFailures::register',
			{ priority: 110 }
		),
		remember_install: onAction(
			[ 'omobile_signed_in', 'omobile_signed_out' ],
			'Lockouts\\KnownInstalls::remember'
		),
		// After the sign-ins have ended, since that remembers their installs.
		forget_known_installs: onFilter(
			'omobile_finish_erasure',
			'Lockouts\\LockoutPrivacy::erase',
			{ priority: 30 }
		),
		anonymise_lock_audit: onFilter(
			'omobile_anonymise_person',
			'Lockouts\\LockoutPrivacy::anonymise'
		),
	},
	privacyPolicy:
		'A failed attempt to sign in is stored with the name that was entered and the IP address for 30 days.',
} );
