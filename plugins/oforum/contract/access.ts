import { routesWith, type AccessRule } from '#contract';

export const credentials = {
	cookie: {
		type: 'apiKey',
		in: 'header',
		name: 'X-WP-Nonce',
		description: "WordPress's sign-in cookie with its REST nonce.",
	},
	applicationPassword: { type: 'http', scheme: 'basic' },
};

export const access = {
	admin: {
		summary: 'An administrator.',
		credentials: [ 'cookie', 'applicationPassword' ],
	},
} satisfies Record< string, AccessRule >;

export const route = routesWith< keyof typeof access >();
