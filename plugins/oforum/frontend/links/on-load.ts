import './cards.css';

/** Until this click, nothing was asked of the player's site. Without JavaScript the card is a link to it. */
function play( card: HTMLElement ): void {
	const url = new URL( card.dataset.ofPlayer! );
	// The reader has pressed play already. Most providers know this flag, and the others ignore it.
	url.searchParams.set( 'autoplay', '1' );

	const frame = Object.assign( document.createElement( 'iframe' ), {
		className: 'of-player',
		title: card.querySelector( '.of-card__title' )?.textContent,
		allow: 'autoplay; encrypted-media; fullscreen; picture-in-picture',
		// YouTube refuses to play without it.
		referrerPolicy: 'strict-origin-when-cross-origin',
	} );
	frame.sandbox.add(
		'allow-scripts',
		'allow-same-origin',
		'allow-popups',
		'allow-popups-to-escape-sandbox',
		'allow-presentation'
	);
	frame.src = url.href;
	if ( card.dataset.height ) {
		frame.style.height = `${ card.dataset.height }px`;
	}
	card.replaceWith( frame );
	frame.focus();
}

document.addEventListener( 'click', ( event ) => {
	const card =
		event.target instanceof Element &&
		event.target.closest< HTMLElement >( '.of-prose [data-of-player]' );
	if ( card && ! event.ctrlKey && ! event.metaKey && ! event.shiftKey ) {
		event.preventDefault();
		play( card );
	}
} );
