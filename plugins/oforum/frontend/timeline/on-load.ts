import { RENDERED } from '../page/enhance';

/** With fewer replies than this on its one page, a thread needs none of it. */
const LONG = 10;

let renders = 0;

document.addEventListener( RENDERED, () => {
	const hasJustOpened = ++renders === 1;

	for ( const thread of document.querySelectorAll< HTMLElement >(
		'[data-of-thread][data-page-url]'
	) ) {
		const total = Number( thread.dataset.total );
		if ( total >= LONG || total > window.OF.perPage ) {
			// Without it the numbered pages still work.
			import( './scrolling' ).then(
				( { scrollOn } ) => scrollOn( thread, hasJustOpened ),
				() => {}
			);
		}
	}
} );
