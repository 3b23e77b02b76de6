import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import {
	constants,
	createSecureServer,
	type Http2ServerRequest,
	type Http2ServerResponse,
	type Http2Session,
} from 'node:http2';
import type { AddressInfo, Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Incoming {
	path: string;
	httpVersion: string;
	headers: Record< string, string | undefined >;
	text: string;
	/** The same for all requests on one connection. */
	connection: number;
}

export interface Answer {
	status: number;
	body?: unknown;
	headers?: Record< string, string >;
	/** Takes the message, then cuts the connection without a word. */
	drop?: true;
}

export interface Received< Message > {
	token: string;
	message: Message;
	headers: Incoming[ 'headers' ];
}

/** A request that breaks the provider's rules, with the provider's answer to it. */
export class Violation extends Error {
	constructor(
		message: string,
		readonly answer: Answer
	) {
		super( message );
	}
}

let pem: string | undefined;

/** A self-signed certificate for 127.0.0.1 with its key, made once a process. */
function identity(): string {
	return ( pem ??= execFileSync(
		'openssl',
		'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout - -out - -days 1 -subj /CN=127.0.0.1 -addext subjectAltName=IP:127.0.0.1'.split(
			' '
		),
		{ encoding: 'utf8', stdio: [ 'ignore', 'pipe', 'pipe' ] }
	) );
}

export const certificate = (): string =>
	identity().slice( identity().indexOf( '-----BEGIN CERTIFICATE' ) );

/** A push provider on loopback, over TLS. `Scripted` is how a test words an answer other than success. */
export abstract class StandIn< Message, Scripted > {
	url = '';
	/** The messages that it accepted: what devices would get. */
	readonly received: Received< Message >[] = [];
	/** Each message's token, also when it was refused. */
	readonly attempts: string[] = [];
	/** The rules that a sender broke. Any that a test leaves here fail it. */
	readonly violations: string[] = [];
	/** Milliseconds before each answer. */
	latency = 0;
	/** Is awaited once a request has been taken, before it is answered. */
	beforeAnswer?: ( request: Incoming ) => unknown;
	/** How many of the next requests it turns away, unread, with REFUSED_STREAM. */
	streamsToRefuse = 0;
	/** After this many requests a connection gets a graceful GOAWAY, and its later ones are ignored. */
	streamsAConnection = Infinity;
	/** The GOAWAY waits for the connection's last answer, and the connection closes with both. */
	goesAwayLast = false;
	/** The requests that it turned away in either way. */
	turnedAway = 0;
	mostAtOnce = 0;

	private open = 0;
	private readonly scripts = new Map< string, Scripted[] >();
	private readonly connections = new Set< Socket >();
	private readonly server = createSecureServer(
		{
			key: identity(),
			cert: identity(),
			allowHTTP1: true,
			minVersion: 'TLSv1.2',
		},
		( request, response ) => void this.serve( request, response )
	);

	/** The next messages to this token get these answers, in turn. */
	script( token: string, ...answers: Scripted[] ): void {
		this.scripts.set( token, answers );
	}

	get tokens(): string[] {
		return this.received.map( ( { token } ) => token );
	}

	async start(): Promise< this > {
		this.server.on( 'connection', ( socket: Socket ) =>
			this.connections.add( socket )
		);
		// A sender that is killed resets its connections.
		this.server.on( 'session', ( session: Http2Session ) =>
			session.on( 'error', () => {} )
		);
		await once( this.server.listen( 0, '127.0.0.1' ), 'listening' );
		this.url = `https://127.0.0.1:${ ( this.server.address() as AddressInfo ).port }`;

		return this;
	}

	stop(): void {
		this.server.close();
		this.cutConnections();
	}

	protected abstract answer( request: Incoming ): Promise< Answer >;

	protected scripted( token: string ): Scripted | undefined {
		this.attempts.push( token );

		return this.scripts.get( token )?.shift();
	}

	private cutConnections(): void {
		this.connections.forEach( ( socket ) => socket.destroy() );
	}

	private turnsAway( { stream }: Http2ServerRequest ): boolean {
		// A client's streams have the odd numbers.
		const lastStream = this.streamsAConnection * 2 - 1;
		if ( stream.id! > lastStream ) {
			if ( ! this.goesAwayLast ) {
				stream.session?.goaway(
					constants.NGHTTP2_NO_ERROR,
					lastStream
				);
			}
		} else if ( this.streamsToRefuse > 0 ) {
			this.streamsToRefuse--;
			stream.close( constants.NGHTTP2_REFUSED_STREAM );
		} else {
			return false;
		}
		this.turnedAway++;

		return true;
	}

	private async serve(
		request: Http2ServerRequest,
		response: Http2ServerResponse
	): Promise< void > {
		if ( request.stream && this.turnsAway( request ) ) {
			return;
		}
		const connection = request.socket.remotePort!;
		const chunks: Buffer[] = await request.toArray().catch( () => [] );
		if ( request.aborted ) {
			return;
		}
		this.mostAtOnce = Math.max( this.mostAtOnce, ++this.open );
		const incoming = {
			path: request.url,
			httpVersion: request.httpVersion,
			headers: request.headers as Incoming[ 'headers' ],
			text: Buffer.concat( chunks ).toString(),
			connection,
		};
		const answer = await ( async () => {
			if ( request.method !== 'POST' ) {
				throw new Violation( 'not a POST', { status: 405 } );
			}
			return this.answer( incoming );
		} )().catch( ( error: Error ): Answer => {
			this.violations.push( error.message );
			return error instanceof Violation ? error.answer : { status: 400 };
		} );

		await this.beforeAnswer?.( incoming );
		await sleep( this.latency );
		this.open--;
		if ( answer.drop ) {
			this.cutConnections();
			return;
		}
		response.writeHead( answer.status, {
			'content-type': 'application/json',
			...answer.headers,
		} );
		response.end(
			answer.body === undefined ? '' : JSON.stringify( answer.body )
		);
		const { stream } = request;
		if (
			this.goesAwayLast &&
			stream.id === this.streamsAConnection * 2 - 1
		) {
			stream.session?.goaway( constants.NGHTTP2_NO_ERROR, stream.id );
			stream.session?.close();
		}
	}
}
