import {
	column,
	feature,
	job,
	onFilter,
	queue,
	queueColumns,
	setting,
	table,
	text,
	z,
	type Setting,
} from '#contract';
import { route } from '../access';
import { password } from '../core/auth';
import { SignedIn } from '../core/auth-sessions';
import { username } from '../core/lockouts';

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

export const accountMailTable = table( {
	name: 'omobile_account_mail',
	summary: 'Password-reset mails and new-user notices that wait to be sent.',
	columns: {
		id: column.id(),
		kind: column.varchar( 10 ),
		identifier: column.varchar( 191 ),
		created_at: column.datetime(),
		...queueColumns( '' ),
	},
	personal: { knownBy: { identifier: 'identifier' }, onErase: 'delete' },
} );

export const sendAccountMail = job( {
	hook: 'omobile_send_account_mail',
	summary: 'Sends waiting password-reset mails and new-user notices.',
	every: 'minute',
	handler: 'Accounts\\AccountMail::send',
} );

const perAddress = ( requests: Setting< string, z.ZodInt > ) =>
	( { rate: { requests, seconds: 3600, per: 'address' } } ) as const;
const perUser = {
	rate: { requests: 10, seconds: 3600, per: 'caller' },
} as const;

export const signUp = route( {
	summary: 'Create an account and sign in, if the site lets anyone register.',
	method: 'POST',
	path: '/auth/signup',
	access: 'signIn',
	input: z.object( {
		username: text( 60 ).min( 1 ),
		email: text( 100 ).min( 1 ),
		password: password(),
		display_name: text( 100 ).optional(),
	} ),
	output: SignedIn,
	status: 201,
	limits: perAddress( signUpLimit ),
	handler: 'Accounts\\AccountRoutes::sign_up',
} );

export const forgotPassword = route( {
	summary:
		'Mail a password-reset link. The reply is the same whether or not the account exists.',
	method: 'POST',
	path: '/auth/password/forgot',
	access: 'signIn',
	input: z.object( { username: username() } ),
	output: z.object( { message: z.string() } ),
	status: 202,
	limits: perAddress( passwordResetLimit ),
	handler: 'Accounts\\AccountRoutes::forgot_password',
} );

export const resetPassword = route( {
	summary: 'Set a new password with the key from the reset link.',
	method: 'POST',
	path: '/auth/password/reset',
	access: 'signIn',
	input: z.object( {
		username: username(),
		key: text( 100 ).min( 1 ),
		new_password: password(),
	} ),
	limits: perAddress( passwordResetLimit ),
	handler: 'Accounts\\Accounts::reset_password',
} );

export const changePassword = route( {
	summary:
		'Change the password. Every session ends, and this install gets new tokens.',
	method: 'POST',
	path: '/auth/password/change',
	access: 'user',
	input: z.object( { password: password(), new_password: password() } ),
	output: SignedIn,
	limits: perUser,
	handler: 'Accounts\\AccountRoutes::change_password',
} );

export const deleteAccount = route( {
	summary:
		'Delete the signed-in user’s account, unless it is an administrator’s.',
	method: 'POST',
	path: '/auth/account/delete',
	access: 'user',
	input: z.object( { password: password() } ),
	limits: perUser,
	handler: 'Accounts\\AccountRoutes::delete',
} );

export const accountsFeature = feature( {
	summary:
		'Signing up, changing and resetting a password, and deleting an account.',
	needs: [ 'access', 'auth', 'auth-sessions', 'diagnostics', 'lockouts' ],
	tables: { accountMailTable },
	settings: { signUpLimit, passwordResetLimit },
	routes: {
		signUp,
		forgotPassword,
		resetPassword,
		changePassword,
		deleteAccount,
	},
	jobs: { sendAccountMail },
	listens: {
		add_account_mail_check: onFilter(
			'omobile_health_checks',
			'Accounts\\MailCheck::register',
			{ priority: 30 }
		),
	},
	queues: {
		mail: queue( {
			label: 'Account mails',
			outbound: true,
			table: accountMailTable,
			prefix: '',
			job: sendAccountMail,
			// PHPMailer waits five minutes on a server.
			leaseSeconds: 360,
			// Someone is waiting, and will have asked again before two hours are over.
			waits: [ 1, 5, 15, 60 ].map( ( minutes ) => minutes * 60 ),
			adopts: { where: {}, due: 'created_at' },
			onDiscard: 'Accounts\\AccountMail::discard',
		} ),
	},
} );
