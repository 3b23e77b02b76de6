/** A value that says when it changes. Its methods are bound, as `useSyncExternalStore` needs them. */
export class Observable< Value > {
	private readonly listeners = new Set< ( value: Value ) => void >();

	constructor(
		private value: Value,
		private readonly report: ( error: unknown ) => void
	) {}

	readonly get = (): Value => this.value;

	readonly subscribe = (
		listener: ( value: Value ) => void
	): ( () => void ) => {
		this.listeners.add( listener );

		return () => void this.listeners.delete( listener );
	};

	/** An equal value changes nothing, so screens do not render again. */
	set( value: Value ): void {
		if ( JSON.stringify( value ) === JSON.stringify( this.value ) ) {
			return;
		}
		this.value = value;
		for ( const listener of Array.from( this.listeners ) ) {
			try {
				listener( value );
			} catch ( error ) {
				this.report( error );
			}
		}
	}
}
