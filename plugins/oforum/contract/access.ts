import { routesWith, type AccessRule } from '#contract';

export const credentials = {
	cookie: {
		type: 'apiKey',
		in: 'header',
		name: 'X-WP-Nonce',
		description: "WordPress's sign-in cookie with its REST nonce.",
	},
	applicationPassword: { type: 'http', scheme: 'basic' },
	appToken: {
		type: 'http',
		scheme: 'bearer',
		description: 'An access token, while OMobile is active.',
	},
};

const signedIn = [ 'cookie', 'applicationPassword', 'appToken' ];

export const access = {
	reader: {
		summary:
			'Anyone. Each caller gets what they may see, and 404 for the rest.',
		credentials: [ 'none', ...signedIn ],
	},
	member: { summary: 'Anyone who is signed in.', credentials: signedIn },
	staff: {
		summary:
			'A moderator of the forum or of a room, or an administrator. Each reaches only the rooms that they moderate.',
		credentials: signedIn,
	},
	moderator: {
		summary: 'A moderator of the whole forum, or an administrator.',
		credentials: signedIn,
	},
	admin: {
		summary: 'An administrator.',
		credentials: signedIn,
	},
} satisfies Record< string, AccessRule >;

export const route = routesWith< keyof typeof access >();
