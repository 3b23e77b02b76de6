import { routesWith, type AccessRule } from '#contract';

export const credentials = {
	accessToken: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' },
	apiKey: {
		type: 'http',
		scheme: 'bearer',
		description: 'An API key: `omk_` and 40 hex digits.',
	},
	cookie: {
		type: 'apiKey',
		in: 'header',
		name: 'X-WP-Nonce',
		description: "WordPress's sign-in cookie with its REST nonce.",
	},
	applicationPassword: { type: 'http', scheme: 'basic' },
	sentryKey: {
		type: 'apiKey',
		in: 'query',
		name: 'sentry_key',
		description:
			"The key of the site's DSN. It may instead be in `X-Sentry-Auth`, or in the envelope's `dsn`.",
	},
};

const asUser = [ 'accessToken', 'cookie', 'applicationPassword' ];
const asUserOrKey = [ ...asUser, 'apiKey' ];
const headers = {
	'X-Om-Install-Id': 'The UUID that the app made on its first launch.',
};

export const access = {
	anyone: {
		summary: 'Anyone. Credentials are ignored.',
		credentials: [ 'none' ],
	},
	signIn: {
		summary:
			'Any install. Credentials are ignored, so a stale token does no harm.',
		credentials: [ 'none' ],
		headers,
	},
	install: {
		summary:
			'Any install, signed in or not. A bad token or key is refused.',
		credentials: [ 'none', ...asUserOrKey ],
		headers,
	},
	user: {
		summary: 'An install with a signed-in user.',
		credentials: asUser,
		headers,
	},
	config: {
		summary:
			'An install with a signed-in user or an API key; any install once signed-out apps may read config.',
		credentials: asUserOrKey,
		headers,
	},
	openFeature: {
		summary: 'As `config`, without an install id.',
		credentials: asUserOrKey,
	},
	sentry: {
		summary:
			"A Sentry SDK with the key of the site's DSN. Other credentials are ignored.",
		credentials: [ 'sentryKey' ],
	},
	reader: {
		summary: 'A user with `manage_omobile`, or a `read` or `manage` key.',
		credentials: asUserOrKey,
	},
	releaseReader: {
		summary: 'As `reader`, or a `deploy` key.',
		credentials: asUserOrKey,
	},
	releaseManager: {
		summary: 'As `manager`, or a `deploy` key.',
		credentials: asUserOrKey,
	},
	manager: {
		summary: 'A user with `manage_omobile`, or a `manage` key.',
		credentials: asUserOrKey,
	},
} satisfies Record< string, AccessRule >;

export const route = routesWith< keyof typeof access >();
