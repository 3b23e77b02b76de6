/** As AsyncStorage and localStorage have it. Keys hold only letters, digits and dots, besides your prefix. */
export interface KeyValueStorage {
	getItem: (
		key: string
	) => string | null | undefined | Promise< string | null | undefined >;
	setItem: ( key: string, value: string ) => unknown;
	removeItem: ( key: string ) => unknown;
}

/** Forgets all when the process ends. For scripts and tests. */
export function memoryStorage(): KeyValueStorage {
	const items = new Map< string, string >();

	return {
		getItem: ( key ) => items.get( key ),
		setItem: ( key, value ) => items.set( key, value ),
		removeItem: ( key ) => items.delete( key ),
	};
}

/** One JSON value in a storage. Its reads and changes happen in the order in which they were asked for. */
export class Slot< Value > {
	private last: Promise< unknown > = Promise.resolve();

	constructor(
		private readonly storage: KeyValueStorage,
		private readonly key: string
	) {}

	read(): Promise< Value | undefined > {
		return this.inTurn( () => this.load() );
	}

	/** `undefined` removes it. */
	write( value: Value | undefined ): Promise< void > {
		return this.inTurn( () => this.save( value ) );
	}

	/** Reads anew first, since a browser's other tabs share the storage. */
	change( next: ( stored: Value | undefined ) => Value ): Promise< Value > {
		return this.inTurn( async () => {
			const stored = await this.load();
			const value = next( stored );
			if ( value !== stored ) {
				await this.save( value );
			}

			return value;
		} );
	}

	private inTurn< Result >(
		work: () => Promise< Result >
	): Promise< Result > {
		const result = this.last.then( work );
		this.last = result.catch( () => undefined );

		return result;
	}

	private async load(): Promise< Value | undefined > {
		const text = await this.storage.getItem( this.key );
		try {
			return JSON.parse( text ?? 'null' ) ?? undefined;
		} catch {
			// Cut short by a kill or a full disk.
			return undefined;
		}
	}

	private async save( value: Value | undefined ): Promise< void > {
		await ( value === undefined
			? this.storage.removeItem( this.key )
			: this.storage.setItem( this.key, JSON.stringify( value ) ) );
	}
}
