/** A REST client typed from a contract. It has no interface of its own, so the forum pages use it too. */
import apiFetch, { type APIFetchOptions } from '@wordpress/api-fetch';
import { __, sprintf } from '@wordpress/i18n';
import { addQueryArgs } from '@wordpress/url';

export type ApiShape = Record< string, { input: unknown; output: unknown } >;

/** A route without required fields needs no input. */
export type InputArgs< Input > =
	Record< string, never > extends Input
		? [ input?: Input ]
		: [ input: Input ];

export interface Page< Items > {
	items: Items;
	total: number;
	pages: number;
}

export class ApiError extends Error {
	constructor(
		message: string,
		readonly code: string,
		/** 0 when no reply came. */
		readonly status = 0,
		/** Messages by the path of the field at fault. */
		readonly fields: Record< string, string > = {}
	) {
		super( message );
	}
}

async function toApiError( thrown: unknown ): Promise< ApiError > {
	if ( ! ( thrown instanceof Response ) ) {
		return new ApiError(
			__(
				'The site could not be reached. Check your connection, then try again.',
				'plugin-slug'
			),
			'network_error'
		);
	}
	const body = await thrown.json().catch( () => undefined );

	return typeof body?.message === 'string'
		? new ApiError(
				body.message,
				body.code,
				thrown.status,
				body.data?.params
			)
		: unreadable( thrown );
}

function unreadable( { status }: Response ): ApiError {
	/* translators: %d: an HTTP status. */
	const message = __(
		'The site answered with status %d and something other than JSON. A firewall or another plugin may be in the way.',
		'plugin-slug'
	);

	return new ApiError( sprintf( message, status ), 'invalid_json', status );
}

export const readJson = ( response: Response ) =>
	response.json().catch( () => Promise.reject( unreadable( response ) ) );

/** A request's own stand-in for fetch(). It resolves to a Response, and rejects with one that is an error. */
export type Transport = ( options: APIFetchOptions ) => Promise< unknown >;

/** Call once, before any request. A guest has no nonce. */
export function connect( {
	restUrl,
	nonce,
	nonceUrl,
}: {
	restUrl: string;
	nonce?: string;
	nonceUrl?: string;
} ): void {
	apiFetch.use( apiFetch.createRootURLMiddleware( restUrl ) );
	if ( nonce ) {
		apiFetch.nonceMiddleware = apiFetch.createNonceMiddleware( nonce );
		apiFetch.nonceEndpoint = nonceUrl;
		apiFetch.use( apiFetch.nonceMiddleware );
	}
	// We need the response's headers, and apiFetch needs an error's code to renew an expired nonce.
	apiFetch.setFetchHandler(
		( {
			transport = apiFetch.defaultFetchHandler,
			...options
		}: APIFetchOptions & { transport?: Transport } ) =>
			transport( { ...options, parse: false } ).catch(
				async ( thrown: unknown ) => {
					throw await toApiError( thrown );
				}
			)
	);
}

export function createClient< Api extends ApiShape >(
	routes: Record< keyof Api, { method: string; path: string } >
) {
	async function send( name: keyof Api, input: unknown ) {
		const { method, path: template } = routes[ name ];
		const fields: Record< string, unknown > = { ...( input as object ) };
		const path = template.replace( /\{(\w+)\}/g, ( _, field: string ) => {
			const value = encodeURIComponent( String( fields[ field ] ) );
			delete fields[ field ];
			return value;
		} );
		const response = await apiFetch< Response >(
			method === 'GET' || method === 'DELETE'
				? { method, path: addQueryArgs( path, fields ) }
				: { method, path, data: fields }
		);
		const body =
			response.status === 204 ? null : await readJson( response );

		return { body, headers: response.headers };
	}

	return {
		async call< Name extends keyof Api >(
			name: Name,
			...[ input ]: InputArgs< Api[ Name ][ 'input' ] >
		): Promise< Api[ Name ][ 'output' ] > {
			return ( await send( name, input ) ).body;
		},

		/** Calls a `paged` route. */
		async page< Name extends keyof Api >(
			name: Name,
			...[ input ]: InputArgs< Api[ Name ][ 'input' ] >
		): Promise< Page< Api[ Name ][ 'output' ] > > {
			const { body, headers } = await send( name, input );

			return {
				items: body,
				total: Number( headers.get( 'X-WP-Total' ) ),
				pages: Number( headers.get( 'X-WP-TotalPages' ) ),
			};
		},
	};
}
