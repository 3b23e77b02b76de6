import { request, type IncomingMessage } from 'node:http';

export type Headers = Record< string, string >;

export interface Call {
	method?: string;
	path: string;
	headers?: Headers;
	body?: unknown;
}

export interface Reply {
	status: number;
	text: string;
	/** From the first byte sent to the last one received. */
	ms: number;
}

export const OMOBILE = '/wp-json/omobile/v1';
export const OFORUM = '/wp-json/oforum/v1';

/** Not fetch(), whose own work would add to both sides of a ratio and flatter it. */
export async function send(
	origin: string,
	{ method, path, headers, body }: Call
): Promise< Reply > {
	const json = body === undefined ? undefined : JSON.stringify( body );
	const started = performance.now();
	const response = await new Promise< IncomingMessage >(
		( resolve, reject ) =>
			request(
				origin + path,
				{
					method: method ?? ( json ? 'POST' : 'GET' ),
					headers: {
						...( json && { 'content-type': 'application/json' } ),
						...headers,
					},
				},
				resolve
			)
				.on( 'error', reject )
				.end( json )
	);
	const chunks: Buffer[] = await response.toArray();
	const ms = performance.now() - started;

	return {
		status: response.statusCode!,
		text: Buffer.concat( chunks ).toString(),
		ms,
	};
}

/** Sends a request that must succeed, and gives its JSON. */
export async function api< Result = { id: number } >(
	origin: string,
	call: Call
): Promise< Result > {
	const { status, text } = await send( origin, call );
	if ( status >= 300 ) {
		throw new Error(
			`${ call.path } answered ${ status }: ${ text.slice( 0, 500 ) }`
		);
	}

	return JSON.parse( text || 'null' );
}
