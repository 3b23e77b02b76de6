import {
	feature,
	filter,
	onAction,
	onFilter,
	setting,
	stored,
	z,
} from '#contract';

export const signInForms = setting( {
	name: 'of_sign_in_forms',
	group: 'Members',
	label: 'Sign in and register inside the forum',
	help: 'Turn it off to use the site’s sign-in page. People come back to the forum either way.',
	schema: z.boolean(),
	default: true,
} );

export const registrationsPerHour = setting( {
	name: 'of_registrations_per_hour',
	group: 'Members',
	label: 'New accounts an hour from one network address',
	help: 'A school or an office shares one address. With 0 there is no limit.',
	schema: z.int().min( 0 ).max( 1000 ),
	default: 30,
} );

export const wayBack = stored( {
	in: 'user option',
	name: 'of_way_back',
	summary:
		'The forum page on which a newcomer registered, until they first sign in.',
} );

/** After every other plugin has had its say. */
const LAST = 1_000_000;

/** For a request to wp-login.php that one of the forum's forms has sent. */
const fromForum = {
	priority: LAST,
	when: 'SignIn\\FormAddress::is_in_request',
} as const;

export const signInFeature = feature( {
	summary:
		'Forms to sign in, register and reset a password. WordPress’s own sign-in page handles what they send.',
	needs: [ 'access', 'levels', 'pages', 'permalinks' ],
	settings: { signInForms, registrationsPerHour },
	stored: { wayBack },
	pages: {
		'sign-in': {
			handler: 'SignIn\\SignInScreen::make',
			evenIfClosed: true,
		},
	},
	listens: {
		use_forum_sign_in: onFilter(
			'of_login_url',
			'SignIn\\Entrance::login_url'
		),
		print_guest_links: onAction(
			'of_guest_links',
			'SignIn\\Entrance::print_links'
		),
		return_failed_sign_in: onFilter(
			'wp_login_errors',
			'SignIn\\Outcomes::on_sign_in_errors',
			fromForum
		),
		return_failed_registration: onFilter(
			'registration_redirect',
			'SignIn\\Outcomes::on_registration_errors',
			fromForum
		),
		return_failed_reset_request: onAction(
			'lost_password',
			'SignIn\\Outcomes::on_lost_password_errors',
			fromForum
		),
		return_refused_password: onAction(
			'validate_password_reset',
			'SignIn\\Outcomes::on_password_errors',
			fromForum
		),
		return_after_password_reset: onAction(
			'after_password_reset',
			'SignIn\\Outcomes::on_password_set',
			fromForum
		),
		note_failed_welcome: onAction(
			'wp_mail_failed',
			'SignIn\\Outcomes::on_mail_failed',
			fromForum
		),
		return_after_registration: onAction(
			'register_new_user',
			'SignIn\\Outcomes::on_registered',
			fromForum
		),
		link_welcome_to_forum: onFilter(
			'wp_new_user_notification_email',
			'SignIn\\PasswordLink::add_to_mail',
			fromForum
		),
		link_reset_to_forum: onFilter(
			'retrieve_password_notification_email',
			'SignIn\\PasswordLink::add_to_mail',
			fromForum
		),
		open_password_link: onAction(
			'login_form_rp',
			'SignIn\\PasswordLink::open',
			fromForum
		),
		print_bot_trap: onAction(
			'register_form',
			'SignIn\\RegistrationGuard::print_trap'
		),
		guard_registration: onFilter(
			'registration_errors',
			'SignIn\\RegistrationGuard::check',
			{ priority: LAST }
		),
		note_way_back: onAction( 'login_init', 'SignIn\\WayBack::note' ),
		keep_way_back: onAction( 'user_register', 'SignIn\\WayBack::keep' ),
		take_way_back: onFilter( 'login_redirect', 'SignIn\\WayBack::take' ),
	},
	fires: {
		of_use_sign_in_form: filter(
			'Filters whether the forum shows a form itself, or hands over to the site’s own.',
			{
				use: '',
				step: '`sign-in`, `register`, `lost-password` or `set-password`.',
			}
		),
	},
	privacyPolicy:
		'When you sign in or register from the forum, a cookie holds the page to return to for a day.',
} );
