export class OMobileError extends Error {
	override readonly name = 'OMobileError';

	constructor(
		message: string,
		/** The site's error code, or else `network_error`, `timeout` or `invalid_reply`. */
		readonly code: string,
		/** 0 when no reply came. */
		readonly status = 0,
		/** Messages by the name of the field at fault. */
		readonly fields: Record< string, string > = {},
		/** Seconds that the site asked to wait. */
		readonly retryAfter?: number
	) {
		super( message );
	}

	/** The same request may work later. A reply that is not the site's, such as a Wi-Fi login page, counts. */
	get isTemporary(): boolean {
		return (
			[ 0, 408, 429 ].includes( this.status ) ||
			this.status >= 500 ||
			this.code === 'invalid_reply'
		);
	}
}
