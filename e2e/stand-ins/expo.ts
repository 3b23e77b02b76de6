import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { StandIn, Violation, type Answer, type Incoming } from './stand-in';

const Message = z.strictObject( {
	to: z.string().regex( /^(Expo(nent)?PushToken\[.+\]|[0-9a-f-]{36})$/i ),
	...z
		.object( {
			title: z.string(),
			body: z.string(),
			data: z.record( z.string(), z.unknown() ),
			sound: z.string(),
			priority: z.enum( [ 'default', 'normal', 'high' ] ),
			richContent: z.strictObject( { image: z.url() } ),
			mutableContent: z.boolean(),
			collapseId: z.string(),
			tag: z.string(),
		} )
		.partial().shape,
} );

export const expoError = (
	status: number,
	code: string,
	details?: unknown,
	headers?: Answer[ 'headers' ]
): Answer => ( {
	status,
	headers,
	body: { errors: [ { code, message: code, details } ] },
} );

const failed = ( error: string ) => ( {
	status: 'error',
	message: error,
	details: { error },
} );

/** Expo's push service. A message's error comes in its ticket, or later in its receipt. */
export class Expo extends StandIn<
	z.output< typeof Message >,
	{ ticket: string } | { receipt: string }
> {
	/** Set to turn the project's push security on. */
	accessToken?: string;
	/** Tokens of other projects, with their project. */
	readonly projects = new Map< string, string >();
	/** The next answers to whole requests. */
	readonly requestScript: Answer[] = [];
	receiptsReady = true;
	readonly batches: number[] = [];
	readonly receiptsAsked: string[] = [];
	private readonly receipts = new Map< string, object >();

	protected async answer( {
		path,
		headers,
		text,
	}: Incoming ): Promise< Answer > {
		if ( headers[ 'content-type' ] !== 'application/json' ) {
			throw new Violation(
				'not JSON',
				expoError( 400, 'VALIDATION_ERROR' )
			);
		}
		if (
			this.accessToken &&
			headers.authorization !== `Bearer ${ this.accessToken }`
		) {
			return expoError( 401, 'UNAUTHORIZED' );
		}
		const method = {
			'/--/api/v2/push/send': this.send,
			'/--/api/v2/push/getReceipts': this.getReceipts,
		}[ path ];
		if ( ! method ) {
			throw new Violation( `no such path: ${ path }`, { status: 404 } );
		}

		return (
			this.requestScript.shift() ??
			method.call( this, JSON.parse( text ), headers )
		);
	}

	private send( body: unknown, headers: Incoming[ 'headers' ] ): Answer {
		const messages = z.array( Message ).parse( [ body ].flat() );
		if ( messages.length > 100 ) {
			throw new Violation(
				'over 100 messages',
				expoError( 400, 'PUSH_TOO_MANY_NOTIFICATIONS' )
			);
		}
		const byProject: Record< string, string[] > = {};
		messages.forEach( ( { to } ) =>
			( byProject[ this.projects.get( to ) ?? '@owner/app' ] ??=
				[] ).push( to )
		);
		if ( Object.keys( byProject ).length > 1 ) {
			return expoError( 400, 'PUSH_TOO_MANY_EXPERIENCE_IDS', byProject );
		}
		this.batches.push( messages.length );

		const tickets = messages.map( ( message ) => {
			const { to: token, ...payload } = message;
			if ( Buffer.byteLength( JSON.stringify( payload ) ) > 4096 ) {
				this.violations.push( 'over 4096 bytes' );
				return failed( 'MessageTooBig' );
			}
			const scripted = this.scripted( token );
			if ( scripted && 'ticket' in scripted ) {
				return failed( scripted.ticket );
			}
			if ( ! scripted ) {
				this.received.push( { token, message, headers } );
			}
			const id = randomUUID();
			this.receipts.set(
				id,
				scripted ? failed( scripted.receipt ) : { status: 'ok' }
			);

			return { status: 'ok', id };
		} );

		return {
			status: 200,
			body: { data: tickets.length === 1 ? tickets[ 0 ] : tickets },
		};
	}

	private getReceipts( body: unknown ): Answer {
		const { ids } = z
			.strictObject( { ids: z.array( z.string() ).min( 1 ) } )
			.parse( body );
		if ( ids.length > 1000 ) {
			throw new Violation(
				'over 1000 receipts',
				expoError( 400, 'PUSH_TOO_MANY_RECEIPTS' )
			);
		}
		this.receiptsAsked.push( ...ids );

		return {
			status: 200,
			body: {
				data: Object.fromEntries(
					this.receiptsReady
						? ids.map( ( id ) => [ id, this.receipts.get( id ) ] )
						: []
				),
			},
		};
	}
}
