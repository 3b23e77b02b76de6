/** Keeps the counts on the bell and the shield current. Part of the loader, so it has no dependencies. */
import { showCount } from '../page/counts';

const EVERY_MS = 60_000;

export function pollCounts(): void {
	let askedAt = Date.now();
	let timer: ReturnType< typeof setTimeout > | undefined;

	const plan = () => {
		clearTimeout( timer );
		if ( ! document.hidden ) {
			timer = setTimeout( ask, askedAt + EVERY_MS - Date.now() );
		}
	};
	const ask = async () => {
		askedAt = Date.now();
		plan();
		const response = await fetch( window.OF.ajaxUrl, {
			method: 'POST',
			body: new URLSearchParams( {
				action: 'of_get_notifications',
				nonce: window.OF.ajaxNonce,
				count_only: '1',
			} ),
		} ).catch( () => undefined );

		// Signed out, or the nonce is too old: only a new page can help.
		if ( response?.status === 400 || response?.status === 403 ) {
			clearTimeout( timer );
			document.removeEventListener( 'visibilitychange', plan );
		}
		const answer = await response?.json().catch( () => undefined );
		if ( answer?.success ) {
			showCount( 'unread', answer.data.unread );
			showCount( 'waiting', answer.data.waiting );
		}
	};

	document.addEventListener( 'visibilitychange', plan );
	plan();
}
