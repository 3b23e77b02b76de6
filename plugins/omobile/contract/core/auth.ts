import { feature, text, z } from '#contract';
import { route } from '../access';
import { SignedIn, User } from './auth-sessions';
import { username } from './lockouts';

export const password = () => z.string().min( 1 ).max( 4096 );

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

export const authFeature = feature( {
	summary: 'Signing in with a password, refreshing and signing out.',
	needs: [ 'access', 'auth-sessions', 'lockouts' ],
	routes: { login, refresh, logout, me },
} );
