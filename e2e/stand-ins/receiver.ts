import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Someone's webhook endpoint, on loopback. */
export class Receiver {
	url = '';
	readonly calls: {
		path: string;
		method: string;
		headers: IncomingHttpHeaders;
		text: string;
	}[] = [];
	/** Its next answers; after them it says 200. */
	readonly script: {
		status: number;
		headers?: Record< string, string >;
		body?: string | Buffer;
		/** Takes the request, and never answers. */
		hang?: true;
	}[] = [];

	private readonly server = createServer( async ( request, response ) => {
		const text = Buffer.concat( await request.toArray() ).toString();
		const { status, headers, body, hang } = this.script.shift() ?? {
			status: 200,
			body: 'Thanks',
		};
		this.calls.push( {
			path: request.url!,
			method: request.method!,
			headers: request.headers,
			text,
		} );
		if ( ! hang ) {
			response.writeHead( status, headers ).end( body );
		}
	} );

	get events() {
		return this.calls.map( ( { text } ) => JSON.parse( text ) );
	}

	async start(): Promise< this > {
		await once( this.server.listen( 0, '127.0.0.1' ), 'listening' );
		this.url = `http://127.0.0.1:${ ( this.server.address() as AddressInfo ).port }`;

		return this;
	}

	stop(): void {
		this.server.close().closeAllConnections();
	}
}
