import { request } from '../page/request';

const FIRST_MS = 15_000;
const LONGEST_MS = 120_000;

/** Asks whether the open thread has news: less often while it has none, and never while the tab is hidden. */
export function pollThread(): void {
	let wait = FIRST_MS;
	let askedAt = Date.now();
	let timer: ReturnType< typeof setTimeout > | undefined;

	const plan = () => {
		clearTimeout( timer );
		if ( ! document.hidden ) {
			timer = setTimeout( ask, askedAt + wait - Date.now() );
		}
	};
	const ask = async () => {
		// Each time, because posting replaces the thread on the page.
		const thread = document.querySelector< HTMLElement >( '[data-pulse]' );
		const response = thread
			? await request(
					'GET',
					`threads/${ thread.dataset.ofThread }/pulse`
				)
			: undefined;
		const pulse = ( await response?.json().catch( () => undefined ) )
			?.pulse;
		const isNews = thread && pulse && pulse !== thread.dataset.pulse;

		askedAt = Date.now();
		wait = isNews ? FIRST_MS : Math.min( LONGEST_MS, wait * 1.3 );
		plan();
		if ( isNews ) {
			import( './new-replies' )
				.then( ( { showNewReplies } ) =>
					showNewReplies( thread, pulse )
				)
				.catch( () => {} );
		}
	};

	document.addEventListener( 'visibilitychange', plan );
	plan();
}
