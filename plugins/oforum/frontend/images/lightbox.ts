import PhotoSwipe from 'photoswipe';
import 'photoswipe/style.css';
import { __, sprintf } from '../page/words';
import './lightbox.css';

let isOpen = false;

/** The size that it has once loaded; before that, the one that its post gives. */
const slideOf = ( image: HTMLImageElement ) => ( {
	src: image.src,
	alt: image.alt,
	width:
		image.naturalWidth || Number( image.getAttribute( 'width' ) ) || 1200,
	height:
		image.naturalHeight || Number( image.getAttribute( 'height' ) ) || 900,
} );

/** On a phone, Back is how people leave what fills the screen. */
function closeOnBack( lightbox: PhotoSwipe ): void {
	const close = () => lightbox.close();

	window.history.pushState(
		{ ...window.history.state, oforumLightbox: true },
		''
	);
	window.addEventListener( 'popstate', close );
	lightbox.on( 'destroy', () => {
		window.removeEventListener( 'popstate', close );
		if ( window.history.state?.oforumLightbox ) {
			window.history.back();
		}
	} );
}

/** Shows one of a post's images, with the others a swipe or an arrow key away. */
export function openLightbox(
	images: HTMLImageElement[],
	first: HTMLImageElement
): void {
	// A double click.
	if ( isOpen ) {
		return;
	}
	isOpen = true;

	// PhotoSwipe knows only left to right. With its slides reversed, the next image lies to the left.
	const isRtl = window.getComputedStyle( document.body ).direction === 'rtl';
	const slides = isRtl ? [ ...images ].reverse() : images;
	const previous = __( 'Previous image', 'oforum' );
	const next = __( 'Next image', 'oforum' );

	const lightbox = new PhotoSwipe( {
		dataSource: slides.map( slideOf ),
		index: slides.indexOf( first ),
		mainClass: 'of-lightbox',
		bgOpacity: 0.94,
		showHideAnimationType: 'none',
		counter: false,
		returnFocus: false,
		closeTitle: __( 'Close', 'oforum' ),
		zoomTitle: __( 'Zoom', 'oforum' ),
		arrowPrevTitle: isRtl ? next : previous,
		arrowNextTitle: isRtl ? previous : next,
		errorMsg: __( 'The image could not be loaded.', 'oforum' ),
	} );
	const shown = () => slides[ lightbox.currIndex ]!;

	lightbox.on( 'uiRegister', () =>
		lightbox.ui!.registerElement( {
			name: 'position',
			className: 'pswp__counter',
			order: 5,
			onInit( counter ) {
				counter.setAttribute( 'role', 'status' );
				counter.dir = 'auto';
				lightbox.on( 'change', () => {
					counter.textContent = sprintf(
						/* translators: 1: an image's number, 2: how many images there are. */
						__( '%1$s of %2$s', 'oforum' ),
						String( images.indexOf( shown() ) + 1 ),
						String( images.length )
					);
				} );
			},
		} )
	);
	lightbox.on( 'afterInit', () => {
		const dialog = lightbox.element!;
		dialog.setAttribute(
			'aria-label',
			__( 'Images of this post', 'oforum' )
		);
		dialog.setAttribute( 'aria-modal', 'true' );
		dialog.focus();
	} );
	lightbox.on( 'destroy', () => {
		isOpen = false;
		// The button around it.
		first.parentElement?.focus( { preventScroll: true } );
	} );
	closeOnBack( lightbox );
	lightbox.init();
}
