/** What can become of a message, as Owner.fates() reports it. */
import { expect } from '#e2e';

export const sent = { status: 'sent', retired: false };
export const dead = ( reason: string ) => ( {
	status: 'failed',
	reason,
	retired: true,
} );
export const refused = ( reason: string ) => ( {
	status: 'failed',
	reason,
	retired: false,
} );
export const kept = ( reason: string ) => ( {
	status: 'pending',
	reason,
	retired: false,
} );
/** Waits at least this long, and not much longer. */
export const retried = ( reason: string, seconds: number ) => ( {
	...kept( reason ),
	wait: expect.closeTo( seconds + 3, -1 ),
} );
