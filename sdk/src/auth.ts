import type { Calls } from './calls.js';
import type { Context } from './context.js';
import type { Api } from './generated/omobile.js';
import type { Outbox } from './outbox.js';
import type { Tokens } from './tokens.js';
import type { User } from './types.js';

export interface Auth {
	/** Null when signed out, and undefined until the stored tokens have been read. */
	user: () => User | null | undefined;
	/** Also fires when the site ends the session. Returns a function that stops listening. */
	subscribe: (
		listener: ( user: User | null | undefined ) => void
	) => () => void;
	login: ( username: string, password: string ) => Promise< User >;
	signUp: ( account: Api[ 'signUp' ][ 'input' ] ) => Promise< User >;
	/** Forgets the tokens even offline. The user's pushes then stop once the site is reached, and its session lives on until it expires. */
	logout: () => Promise< void >;
}

export const createAuth = (
	context: Context,
	tokens: Tokens,
	{ call }: Calls,
	outbox: Outbox
): Auth => ( {
	user: tokens.user.get,
	subscribe: tokens.user.subscribe,
	login: async ( username, password ) =>
		( await call( 'login', { username, password } ) ).user,
	signUp: async ( account ) => ( await call( 'signUp', account ) ).user,
	async logout() {
		await tokens.load();
		if ( tokens.user.get() ) {
			await call( 'logout' ).catch( async ( error ) => {
				await tokens.set();
				await outbox.add( 'registerDevice', { signed_out: true } );
				context.report( error );
			} );
		}
	},
} );
