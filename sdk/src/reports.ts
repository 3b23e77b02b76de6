import type { Context } from './context.js';
import type { Outbox } from './outbox.js';
import { uuid } from './uuid.js';

export interface Reports {
	/** Queues an event. It is sent with others, and counted once however often it is retried. */
	track: ( name: string, properties?: Record< string, unknown > ) => void;
	/** Queues a screen view. */
	screen: ( name: string, properties?: Record< string, unknown > ) => void;
	/** Call when the app comes to the front. Does nothing while a session is open. */
	startSession: () => void;
	/** Call when the app goes to the background. It also sends what is queued. */
	endSession: () => void;
	/** Resolves once the report is stored, so it survives the crash. It is not fatal unless you say so. */
	reportCrash: (
		error: unknown,
		options?: { fatal?: boolean }
	) => Promise< void >;
	/** Takes the `data` of a notification that was tapped. One that OMobile did not send is ignored. */
	reportPushOpened: (
		data: Record< string, unknown > | null | undefined
	) => void;
}

const MESSAGE_CHARACTERS = 1000;
const STACK_CHARACTERS = 16_000;
const BREADCRUMBS = 20;

/** By whole characters: half an emoji would make the report invalid JSON to PHP. */
const clipped = ( text: string, most: number ): string =>
	Array.from( text.slice( 0, most * 2 ) )
		.slice( 0, most )
		.filter( ( character ) => ! /^[\ud800-\udfff]$/.test( character ) )
		.join( '' );

/** JavaScript can throw anything. */
function describe( thrown: unknown ): { message: string; stack?: string } {
	const { name, message, stack } = Object( thrown ) as Partial< Error >;
	if ( typeof message === 'string' ) {
		return {
			message: [ name, message ].filter( Boolean ).join( ': ' ),
			stack: typeof stack === 'string' ? stack : undefined,
		};
	}
	try {
		return {
			message:
				typeof thrown === 'object'
					? JSON.stringify( thrown )
					: String( thrown ),
		};
	} catch {
		return { message: '' };
	}
}

export function createReports( { facts }: Context, outbox: Outbox ): Reports {
	const app = { platform: facts.platform, app_version: facts.app_version };
	const now = () => new Date().toISOString();
	let session_id: string | undefined;
	let trail: { message: string; timestamp: string }[] = [];

	function track(
		name: string,
		properties?: Record< string, unknown >,
		crumb = name
	): void {
		trail = [
			...trail,
			{ message: clipped( String( crumb ), 200 ), timestamp: now() },
		].slice( -BREADCRUMBS );
		void outbox.add( 'sendEvents', {
			...app,
			events: [
				{ id: uuid(), name, properties, timestamp: now(), session_id },
			],
		} );
	}

	return {
		track: ( name, properties ) => track( name, properties ),
		screen: ( screen, properties ) =>
			track(
				'screen_view',
				{ ...properties, screen },
				`screen_view: ${ screen }`
			),
		startSession() {
			if ( ! session_id ) {
				session_id = uuid();
				void outbox.add( 'sendSession', {
					...app,
					action: 'start',
					session_id,
					timestamp: now(),
				} );
			}
		},
		endSession() {
			if ( session_id ) {
				// Timers stop in the background, so this cannot wait for one.
				void outbox
					.add( 'sendSession', {
						...app,
						action: 'end',
						session_id,
						timestamp: now(),
					} )
					.then( outbox.flush );
				session_id = undefined;
			}
		},
		reportCrash( error, { fatal = false } = {} ) {
			const { message, stack } = describe( error );

			return outbox.add( 'reportCrash', {
				...app,
				id: uuid(),
				os_version: facts.os_version,
				message: clipped(
					message.trim() || 'Unknown error',
					MESSAGE_CHARACTERS
				),
				stack_trace: stack && clipped( stack, STACK_CHARACTERS ),
				fatal,
				session_id,
				timestamp: now(),
				breadcrumbs: trail,
			} );
		},
		reportPushOpened( data ) {
			const push_id = Number( data?.omobile_push_id );
			if ( push_id > 0 ) {
				void outbox.add( 'reportPushOpened', { push_id } );
			}
		},
	};
}
