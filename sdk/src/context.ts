import { OMobileError } from './error.js';
import type { Api } from './generated/omobile.js';
import { Slot, type KeyValueStorage } from './storage.js';
import type { ClientOptions } from './types.js';
import { uuid } from './uuid.js';

type Facts = Api[ 'registerDevice' ][ 'input' ];

/** What every part of a client knows: its options, the app's facts and the install id. */
export class Context {
	readonly facts: Facts;
	private id?: Promise< string >;

	constructor( readonly options: ClientOptions ) {
		for ( const name of [ 'storage', 'tokenStorage' ] as const ) {
			if ( typeof options[ name ]?.getItem !== 'function' ) {
				throw new TypeError(
					`OMobile: ${ name } needs getItem, setItem and removeItem. To keep nothing, pass memoryStorage().`
				);
			}
		}
		const { app = {} } = options;
		const system = globalThis.Intl?.DateTimeFormat().resolvedOptions();

		this.facts = {
			platform: ( [ 'ios', 'android', 'web' ] as const ).find(
				( name ) => name === app.platform?.toLowerCase()
			),
			app_version: app.version ?? undefined,
			os_version: app.osVersion?.toString(),
			device_model: app.model ?? undefined,
			locale: app.locale ?? system?.locale,
			timezone: app.timezone ?? system?.timeZone,
		};
	}

	slot< Value >(
		name: string,
		storage: KeyValueStorage = this.options.storage
	): Slot< Value > {
		return new Slot(
			storage,
			`${ this.options.storagePrefix ?? 'omobile' }.${ name }`
		);
	}

	readonly installId = (): Promise< string > =>
		( this.id ??= this.slot< string >( 'install' )
			.change( ( stored ) => stored ?? uuid() )
			.catch( ( error ) => {
				// A storage that is locked for now must not make this a new install.
				this.id = undefined;
				throw error;
			} ) );

	/** For what fails where no caller is waiting. */
	readonly report = ( thrown: unknown ): void => {
		const error =
			thrown instanceof Error ? thrown : new Error( String( thrown ) );
		if ( this.options.onError ) {
			try {
				this.options.onError( error );
			} catch {
				// A faulty listener must not stop the queue that told it.
			}
		} else if ( ! (
			error instanceof OMobileError &&
			error.status === 0 &&
			error.isTemporary
		) ) {
			// eslint-disable-next-line no-console -- A wrong url or key must not pass in silence.
			console.warn( `OMobile: ${ error.message }` );
		}
	};
}
