import { PASSWORD } from '../../tools/site/accounts';
import { NO_AUTO_LOGIN } from '../../tools/site/wp-env';

export interface HttpReply {
	status: number;
	headers: Headers;
	text: string;
	/** Undefined unless the reply is JSON. */
	body: ReturnType< typeof JSON.parse >;
}

type HeaderMap = Record< string, string >;

/** Someone who talks to a site over real HTTP, always with the same headers. Redirects are not followed. */
export class Caller {
	constructor(
		readonly siteUrl: string,
		readonly headers: HeaderMap = { Cookie: NO_AUTO_LOGIN }
	) {}

	with( headers: HeaderMap ): Caller {
		return new Caller( this.siteUrl, { ...this.headers, ...headers } );
	}

	/** Takes a path on the site, or a whole URL. */
	async fetch(
		path: string,
		init: RequestInit & { headers?: HeaderMap } = {}
	): Promise< HttpReply > {
		const url = path.startsWith( '/' ) ? this.siteUrl + path : path;
		const response = await fetch( url, {
			redirect: 'manual',
			...init,
			headers: { ...this.headers, ...init.headers },
		} );
		const text = await response.text();
		const isJson =
			text && response.headers.get( 'content-type' )?.includes( 'json' );

		return {
			status: response.status,
			headers: response.headers,
			text,
			body: isJson ? JSON.parse( text ) : undefined,
		};
	}

	/** Calls a REST route such as `/oforum/v1/rooms`. A string is sent as it is, anything else as JSON. */
	rest(
		method: string,
		route: string,
		body?: unknown
	): Promise< HttpReply > {
		return this.fetch( `/wp-json${ route }`, {
			method,
			...( body !== undefined && {
				headers: { 'Content-Type': 'application/json' },
				body: typeof body === 'string' ? body : JSON.stringify( body ),
			} ),
		} );
	}

	/** Signs in at wp-login.php. The result sends the cookies and their REST nonce. */
	async signIn( login: string, password = PASSWORD ): Promise< Caller > {
		const reply = await this.fetch( '/wp-login.php', {
			method: 'POST',
			body: new URLSearchParams( { log: login, pwd: password } ),
		} );
		const cookies = new Set(
			reply.headers
				.getSetCookie()
				.map( ( cookie ) => cookie.split( ';' )[ 0 ] )
		);
		if (
			! [ ...cookies ].some( ( cookie ) =>
				cookie.startsWith( 'wordpress_logged_in_' )
			)
		) {
			throw new Error(
				`${ login } could not sign in: ${ reply.status } ${ reply.text.slice( 0, 2000 ) }`
			);
		}
		const signedIn = this.with( {
			Cookie: [ this.headers.Cookie, ...cookies ].join( '; ' ),
		} );

		return signedIn.with( {
			'X-WP-Nonce': (
				await signedIn.fetch(
					'/wp-admin/admin-ajax.php?action=rest-nonce'
				)
			).text,
		} );
	}
}
