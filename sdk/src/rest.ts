import { restRoot, routeUrl } from './address.js';
import { OMobileError } from './error.js';
import { routes, type Api } from './generated/omobile.js';
import type { ClientOptions } from './types.js';

export interface RestRequest {
	method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
	/** With its namespace: `/oforum/v1/rooms`. */
	path: string;
	/** The query of a GET or DELETE, and otherwise the JSON body. */
	input?: object;
	/** Sent as it is, in place of a JSON body. */
	file?: Blob | ArrayBuffer | Uint8Array;
	/** `blob` for a route that answers with a file. */
	expect?: 'json' | 'blob';
	headers?: Record< string, string >;
}

export interface RestReply< Body = unknown > {
	status: number;
	headers: Headers;
	body: Body;
}

export interface Page< Items > {
	items: Items;
	total: number;
	pages: number;
}

const TIMEOUT_MS = 15_000;

// A photo on a slow connection.
const FILE_TIMEOUT_MS = 120_000;

export const requestFor = ( name: keyof Api, input?: object ): RestRequest =>
	requestTo( routes[ name ], input );

export const pageOf = < Items >( {
	body,
	headers,
}: RestReply ): Page< Items > => ( {
	items: body as Items,
	total: Number( headers.get( 'X-WP-Total' ) ),
	pages: Number( headers.get( 'X-WP-TotalPages' ) ),
} );

export function requestTo(
	route: Pick< RestRequest, 'method' | 'path' >,
	input: object = {}
): RestRequest {
	const rest: Record< string, unknown > = { ...input };
	const path = route.path.replace( /\{(\w+)\}/g, ( _, field: string ) => {
		const value = encodeURIComponent( String( rest[ field ] ) );
		delete rest[ field ];

		return value;
	} );

	return { method: route.method, path, input: rest };
}

function interpret( { status, headers }: Response, text: string ): RestReply {
	if ( status === 204 || status === 304 ) {
		return { status, headers, body: null };
	}
	let body;
	try {
		body = JSON.parse( text );
	} catch {
		// Reported below.
	}
	if ( status < 300 && body !== undefined ) {
		return { status, headers, body };
	}

	const wait = Number( headers.get( 'Retry-After' ) ) || undefined;
	throw typeof body?.code === 'string'
		? new OMobileError(
				body.message,
				body.code,
				status,
				body.data?.params,
				wait
			)
		: new OMobileError(
				`The site answered with status ${ status } and something other than its API's JSON. Check the url; a firewall or a Wi-Fi login page may be in the way.`,
				'invalid_reply',
				status,
				{},
				wait
			);
}

/** One HTTP exchange with the site. */
export class Rest {
	private readonly root: string;

	constructor(
		private readonly options: ClientOptions,
		private readonly installId: () => Promise< string >
	) {
		this.root = restRoot( options.url );
	}

	async send(
		{ method, path, input, file, expect, headers }: RestRequest,
		bearer?: string
	): Promise< RestReply > {
		const {
			fetch: send = fetch,
			timeoutMs = file || expect === 'blob'
				? FILE_TIMEOUT_MS
				: TIMEOUT_MS,
		} = this.options;
		const hasBody = method !== 'GET' && method !== 'DELETE';
		const timeout = new AbortController();
		const init: RequestInit = {
			method,
			signal: timeout.signal,
			// A WordPress cookie must not decide who the app is.
			credentials: 'omit',
			body: hasBody
				? ( ( file as BodyInit | undefined ) ??
					JSON.stringify( input ?? {} ) )
				: undefined,
			headers: {
				Accept: 'application/json',
				'X-Om-Install-Id': await this.installId(),
				...( hasBody && {
					'Content-Type': file
						? 'application/octet-stream'
						: 'application/json',
				} ),
				// Some hosts strip the first.
				...( bearer && {
					Authorization: `Bearer ${ bearer }`,
					'X-Om-Authorization': `Bearer ${ bearer }`,
				} ),
				...headers,
			},
		};

		const timer = setTimeout( () => timeout.abort(), timeoutMs );
		let response, content;
		try {
			response = await send(
				routeUrl( this.root, path, hasBody ? {} : input ),
				init
			);
			content = await ( expect === 'blob' && response.ok
				? response.blob()
				: response.text() );
		} catch ( error ) {
			throw timeout.signal.aborted
				? new OMobileError(
						`The site did not answer within ${ timeoutMs } ms.`,
						'timeout'
					)
				: new OMobileError(
						`The site could not be reached: ${ ( error as Error ).message }`,
						'network_error'
					);
		} finally {
			clearTimeout( timer );
		}

		return typeof content === 'string'
			? interpret( response, content )
			: {
					status: response.status,
					headers: response.headers,
					body: content,
				};
	}
}
