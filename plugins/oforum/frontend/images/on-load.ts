import { RENDERED } from '../page/enhance';
import './images.css';

declare global {
	interface ForumBoot {
		/** The name of an image that has no description, as a button. */
		enlargeLabel: string;
	}
}

const POSTED = '.of-forum .of-prose img[src*="of_image="]:not(.of-composer *)';

/** A public copy may be gone since the page was made. WordPress still serves those who may see the image. */
function fallBack( image: HTMLImageElement ): void {
	const { pathname, search } = new URL( image.src );
	if ( /\/[0-9a-f]{32}\.\w+$/.test( pathname ) ) {
		image.src = search;
	}
}

/** Not a <button> or a link: themes style the one, and a quote would copy the other. */
function wrapInButton( image: HTMLImageElement ): void {
	const button = document.createElement( 'span' );
	button.className = 'of-zoom';
	button.tabIndex = 0;
	button.setAttribute( 'role', 'button' );
	button.setAttribute( 'aria-haspopup', 'dialog' );
	button.setAttribute(
		'aria-label',
		image.alt || window.oforumBoot.enlargeLabel
	);
	image.replaceWith( button );
	button.append( image );
}

function enlarge( event: Event ): void {
	const image =
		event.target instanceof Element &&
		event.target.closest( '.of-zoom' )?.querySelector( 'img' );
	if ( image ) {
		event.preventDefault();
		const all = image
			.closest( '.of-prose' )!
			.querySelectorAll< HTMLImageElement >( '.of-zoom img' );
		import( './lightbox' ).then(
			( { openLightbox } ) => openLightbox( [ ...all ], image ),
			// After an update of the plugin, an old page asks for files that are gone.
			() => window.location.assign( image.src )
		);
	}
}

document.addEventListener( RENDERED, () => {
	for ( const image of document.querySelectorAll< HTMLImageElement >(
		POSTED
	) ) {
		// One in a link leads where its writer meant it to.
		if ( ! image.closest( 'a, .of-zoom' ) ) {
			wrapInButton( image );
		}
		if ( image.complete && ! image.naturalWidth ) {
			fallBack( image );
		}
	}
} );
document.addEventListener( 'click', enlarge );
document.addEventListener(
	'keydown',
	( event ) => [ 'Enter', ' ' ].includes( event.key ) && enlarge( event )
);
document.addEventListener(
	'error',
	( { target } ) =>
		target instanceof HTMLImageElement &&
		target.matches( POSTED ) &&
		fallBack( target ),
	true
);
