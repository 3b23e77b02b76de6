import { routes, type Api } from './generated/omobile.js';
import {
	pageOf,
	requestFor,
	type Page,
	type Rest,
	type RestReply,
} from './rest.js';
import type { SignedIn, Tokens } from './tokens.js';

/** A route without required fields needs no input. */
export type InputArgs< Name extends keyof Api > =
	Record< string, never > extends Api[ Name ][ 'input' ]
		? [ input?: Api[ Name ][ 'input' ] ]
		: [ input: Api[ Name ][ 'input' ] ];

export type PagedRoute = {
	[ Name in keyof Api ]: ( typeof routes )[ Name ] extends { paged: true }
		? Name
		: never;
}[ keyof Api ];

const SIGN_IN: ( keyof Api )[] = [
	'login',
	'signUp',
	'changePassword',
	'refresh',
];
const SIGN_OUT: ( keyof Api )[] = [ 'logout', 'deleteAccount' ];

/** The contract's routes by name. Whichever way a route that signs in or out is called, the tokens follow. */
export class Calls {
	constructor(
		private readonly rest: Rest,
		private readonly tokens: Tokens
	) {}

	readonly call = async < Name extends keyof Api >(
		name: Name,
		...[ input ]: InputArgs< Name >
	): Promise< Api[ Name ][ 'output' ] > =>
		( await this.send( name, input ) ).body as Api[ Name ][ 'output' ];

	readonly page = async < Name extends PagedRoute >(
		name: Name,
		...[ input ]: InputArgs< Name >
	): Promise< Page< Api[ Name ][ 'output' ] > > =>
		pageOf( await this.send( name, input ) );

	async send(
		name: keyof Api,
		input?: object,
		headers?: Record< string, string >
	): Promise< RestReply > {
		const request = { ...requestFor( name, input ), headers };
		const access: string = routes[ name ].access;
		const reply = await ( access === 'anyone' || access === 'signIn'
			? this.rest.send( request )
			: this.tokens.send( request, access === 'user' ) );

		if ( SIGN_IN.includes( name ) ) {
			await this.tokens.set( reply.body as SignedIn );
		} else if ( SIGN_OUT.includes( name ) ) {
			await this.tokens.set();
		}

		return reply;
	}
}
