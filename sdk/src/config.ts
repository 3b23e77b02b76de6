import type { Calls } from './calls.js';
import type { Context } from './context.js';
import { OMobileError } from './error.js';
import { Observable } from './observable.js';
import type { Slot } from './storage.js';
import type { Tokens } from './tokens.js';
import type { Config } from './types.js';

/** The type of a fallback without its literal: `boolean` for `false`. */
export type Widened< Value > = Value extends boolean
	? boolean
	: Value extends string
		? string
		: Value extends number
			? number
			: Value;

export interface ConfigReader {
	/** The latest config, which may be the stored one. Undefined until there is any. */
	current: () => Config | undefined;
	/** Returns a function that stops listening. */
	subscribe: (
		listener: ( config: Config | undefined ) => void
	) => () => void;
	/** Asks the site. When it cannot be reached, this gives the last config if there is one. */
	refresh: () => Promise< Config >;
	/** A flag's value for this device, or the fallback if it has none of the fallback's type. */
	flag: < Value >( key: string, fallback: Value ) => Widened< Value >;
	/** A remote-config value, or the fallback if there is none of the fallback's type. */
	value: < Value >( key: string, fallback: Value ) => Widened< Value >;
}

interface Kept {
	config: Config;
	etag: string | null;
	userId: number;
	appVersion?: string;
}

const SUPPORTED: Config[ 'version_check' ] = {
	status: 'supported',
	force_update: false,
	message: '',
	store_url: '',
	min_required: '',
};

const kindOf = ( value: unknown ): string =>
	Array.isArray( value ) ? 'array' : typeof value;

/** A value whose type was changed on the site must not crash the app. */
const orElse = < Value >( value: unknown, fallback: Value ) =>
	( value !== undefined &&
	value !== null &&
	( fallback === undefined ||
		fallback === null ||
		kindOf( value ) === kindOf( fallback ) )
		? value
		: fallback ) as Widened< Value >;

export const flagOf = < Value >(
	config: Config | undefined,
	key: string,
	fallback: Value
) => orElse( config?.flags[ key ]?.value, fallback );

export const valueOf = < Value >(
	config: Config | undefined,
	key: string,
	fallback: Value
) => orElse( config?.remote_config[ key ], fallback );

/** The config of this device and its present user. */
export class ConfigStore {
	readonly reader: ConfigReader;
	private readonly config: Observable< Config | undefined >;
	private readonly slot: Slot< Kept >;
	private kept?: Kept;
	private loading?: Promise< void >;
	private fetching?: { userId: number; result: Promise< Config > };

	constructor(
		private readonly context: Context,
		private readonly tokens: Tokens,
		private readonly calls: Calls
	) {
		this.slot = context.slot( 'config' );
		this.config = new Observable< Config | undefined >(
			undefined,
			context.report
		);
		this.reader = {
			current: this.config.get,
			subscribe: this.config.subscribe,
			refresh: () => this.refresh(),
			flag: ( key, fallback ) =>
				flagOf( this.config.get(), key, fallback ),
			value: ( key, fallback ) =>
				valueOf( this.config.get(), key, fallback ),
		};
	}

	async load(): Promise< void > {
		await this.tokens.load();
		await ( this.loading ??= this.restore().catch( this.context.report ) );
	}

	/** Needing a sign-in first is a site's usual setting, and no fault. */
	readonly refreshQuietly = (): Promise< unknown > =>
		this.refresh().catch(
			( error ) =>
				( error?.code === 'rest_forbidden' && ! this.userId() ) ||
				this.context.report( error )
		);

	private userId(): number {
		return this.tokens.user.get()?.id ?? 0;
	}

	private async restore(): Promise< void > {
		let userId = this.userId();
		this.tokens.user.subscribe( () => {
			if ( userId !== this.userId() ) {
				// A guest's config serves until the user's comes, but one user's is nobody else's.
				if ( userId ) {
					void this.keep( undefined );
				}
				userId = this.userId();
				void this.refreshQuietly();
			}
		} );

		const kept = await this.slot.read();
		if (
			kept?.config?.flags &&
			[ 0, this.userId() ].includes( kept.userId )
		) {
			// The verdict on an older version must not lock out the update that it asked for.
			this.kept =
				kept.appVersion === this.context.facts.app_version
					? kept
					: {
							...kept,
							etag: null,
							config: {
								...kept.config,
								version_check: SUPPORTED,
							},
						};
			this.config.set( this.kept.config );
		}
	}

	private async refresh(): Promise< Config > {
		await this.load();
		const userId = this.userId();
		if ( this.fetching?.userId !== userId ) {
			const result: Promise< Config > = this.fetch( userId ).finally(
				() => {
					if ( this.fetching?.result === result ) {
						this.fetching = undefined;
					}
				}
			);
			this.fetching = { userId, result };
		}

		return this.fetching.result;
	}

	private async fetch( userId: number ): Promise< Config > {
		const { platform, app_version: appVersion } = this.context.facts;
		const known = this.kept;
		let reply;
		try {
			reply = await this.calls.send(
				'getConfig',
				{ platform, version: appVersion },
				known?.etag ? { 'If-None-Match': known.etag } : undefined
			);
			if (
				reply.status !== 304 &&
				! ( reply.body as Config | null )?.flags
			) {
				throw new OMobileError(
					'The reply is not an OMobile config.',
					'invalid_reply',
					reply.status
				);
			}
		} catch ( error ) {
			if (
				this.kept &&
				error instanceof OMobileError &&
				error.isTemporary
			) {
				this.context.report( error );
				return this.kept.config;
			}
			throw error;
		}
		if ( userId !== this.userId() ) {
			return this.refresh();
		}

		const fresh =
			reply.status === 304
				? known!
				: {
						config: reply.body as Config,
						etag: reply.headers.get( 'ETag' ),
					};
		await this.keep( { ...fresh, userId, appVersion } );

		return fresh.config;
	}

	private keep( kept?: Kept ): Promise< void > {
		this.kept = kept;
		this.config.set( kept?.config );

		return this.slot.write( kept ).catch( this.context.report );
	}
}
