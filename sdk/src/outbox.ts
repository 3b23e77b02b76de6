import type { Calls } from './calls.js';
import type { Context } from './context.js';
import { OMobileError } from './error.js';
import type { Api } from './generated/omobile.js';
import type { Slot } from './storage.js';
import { uuid } from './uuid.js';

type Route =
	| 'registerDevice'
	| 'sendEvents'
	| 'sendSession'
	| 'reportCrash'
	| 'reportPushOpened';

interface Entry {
	id: string;
	route: Route;
	input: object;
}

type Events = Api[ 'sendEvents' ][ 'input' ];

const MAX_ENTRIES = 1000;
/** Android cannot read an AsyncStorage value of over 2 MB. */
const MAX_CHARACTERS = 500_000;
const BATCH_EVENTS = 50;
const FLUSH_INTERVAL_MS = 10_000;
const LONGEST_WAIT_MS = 300_000;

/** Holds a copy of the input, so that it is sent as it was now. */
function entryFor( route: Route, input: object ): Entry {
	const entry = { id: uuid(), route, input };
	const json = JSON.stringify( entry );
	// To make room for it, every other report would be dropped, and then this one too.
	if ( json.length >= MAX_CHARACTERS ) {
		throw new RangeError(
			`A report of ${ json.length } characters is too large to keep. The limit is ${ MAX_CHARACTERS }.`
		);
	}

	return JSON.parse( json );
}

/** The oldest events go first, so that a chatty app does not push out its own crash. */
function trimmed( entries: Entry[] ): Entry[] {
	let characters = JSON.stringify( entries ).length;
	while ( entries.length > MAX_ENTRIES || characters > MAX_CHARACTERS ) {
		const index = entries.findIndex(
			( { route } ) => route === 'sendEvents'
		);
		characters -= JSON.stringify(
			entries.splice( Math.max( index, 0 ), 1 )[ 0 ]
		).length;
	}

	return entries;
}

/** The first entry, with the events that directly follow it from the same version of the app. */
function firstBatch( entries: Entry[], most: number ): Entry[] {
	const kind = ( { id, route, input }: Entry ) =>
		route === 'sendEvents' ? ( input as Events ).app_version : id;
	const end = entries.findIndex(
		( entry ) => kind( entry ) !== kind( entries[ 0 ]! )
	);

	return entries.slice( 0, end < 0 ? most : Math.min( end, most ) );
}

/**
 * Reports that wait for the network, in order. Each stays stored until the site has answered for it, and
 * carries an id by which the site counts it once.
 */
export class Outbox {
	private readonly slot: Slot< Entry[] >;
	private unsaved: Entry[] = [];
	private saving: Promise< Entry[] > | undefined;
	private sending: Promise< unknown > = Promise.resolve();
	private timer?: ReturnType< typeof setTimeout >;
	private failures = 0;
	private notBefore = 0;

	constructor(
		private readonly context: Context,
		private readonly calls: Calls
	) {
		this.slot = context.slot( 'outbox' );
	}

	/** Resolves once it is stored, and never rejects. */
	async add< Name extends Route >(
		route: Name,
		input: Api[ Name ][ 'input' ]
	): Promise< void > {
		try {
			this.unsaved.push( entryFor( route, input ) );
			// Set first, so that it is tried again if the storage fails.
			this.schedule();
			const waiting = await this.save();
			const isUrgent =
				route !== 'sendEvents' || waiting.length >= BATCH_EVENTS;
			this.schedule( isUrgent && ! this.failures ? 0 : undefined );
		} catch ( error ) {
			this.context.report( error );
		}
	}

	/** Resolves to whether all was sent, and never rejects. */
	readonly flush = (): Promise< boolean > => {
		this.cancel();
		const result = this.sending.then( () => this.drain() );
		this.sending = result;

		return result;
	};

	private cancel(): void {
		clearTimeout( this.timer );
		this.timer = undefined;
	}

	/** A burst of events is one write. */
	private save(): Promise< Entry[] > {
		let taken: Entry[] = [];

		return ( this.saving ??= this.slot
			.change( ( stored ) => {
				const entries = Array.isArray( stored ) ? stored : [];
				[ taken, this.unsaved, this.saving ] = [
					this.unsaved,
					[],
					undefined,
				];

				return taken.length
					? trimmed( [ ...entries, ...taken ] )
					: entries;
			} )
			.catch( ( error ) => {
				this.unsaved = trimmed( [ ...taken, ...this.unsaved ] );
				this.saving = undefined;
				throw error;
			} ) );
	}

	/** What there is to send. A full storage takes nothing new, but sending what it holds makes room. */
	private async sendable(): Promise< Entry[] > {
		try {
			return await this.save();
		} catch ( error ) {
			const stored = await this.slot.read();
			if ( Array.isArray( stored ) && stored.length ) {
				return stored;
			}
			throw error;
		}
	}

	private schedule( delay?: number ): void {
		if ( delay !== undefined ) {
			this.cancel();
		}
		this.timer ??= setTimeout(
			this.flush,
			delay ?? this.context.options.flushIntervalMs ?? FLUSH_INTERVAL_MS
		);
		// In Node, waiting reports must not keep a script alive.
		( this.timer as { unref?: () => void } ).unref?.();
	}

	private async drain(): Promise< boolean > {
		if ( Date.now() < this.notBefore ) {
			this.schedule( this.notBefore - Date.now() );
			return false;
		}
		try {
			let most = BATCH_EVENTS;
			for (
				let entries = await this.sendable();
				entries.length;
				entries = await this.sendable()
			) {
				const batch = firstBatch( entries, most );
				if ( await this.send( batch ) ) {
					await this.slot.change( ( stored = [] ) =>
						stored.filter(
							( { id } ) =>
								! batch.some( ( sent ) => sent.id === id )
						)
					);
				} else {
					most = Math.ceil( batch.length / 2 );
				}
			}
			this.failures = 0;

			return true;
		} catch ( error ) {
			const asked =
				( error instanceof OMobileError && error.retryAfter ) || 0;
			this.notBefore =
				Date.now() + Math.min( asked * 1000, LONGEST_WAIT_MS );
			// The jitter keeps all devices from returning at once after an outage.
			this.schedule(
				Math.min( 2000 * 2 ** this.failures++, LONGEST_WAIT_MS ) *
					( 0.5 + Math.random() / 2 )
			);
			this.context.report( error );

			return false;
		}
	}

	/** False asks for a smaller batch. What the site refuses for good is reported and given up. */
	private async send( batch: Entry[] ): Promise< boolean > {
		const { route, input } = batch[ 0 ]!;
		try {
			if ( route !== 'sendEvents' ) {
				await this.calls.send( route, input );
				return true;
			}
			const events = batch.flatMap(
				( entry ) => ( entry.input as Events ).events
			);
			const { rejected } = await this.calls.call( route, {
				...input,
				events,
			} );
			for ( const { code, message } of rejected ) {
				this.context.report( new OMobileError( message, code, 400 ) );
			}
		} catch ( error ) {
			const isRefused =
				error instanceof OMobileError &&
				( error.status === 413 ||
					( error.status === 400 && ! error.isTemporary ) );
			if ( ! isRefused ) {
				throw error;
			}
			if ( batch.length > 1 ) {
				return false;
			}
			this.context.report( error );
		}

		return true;
	}
}
