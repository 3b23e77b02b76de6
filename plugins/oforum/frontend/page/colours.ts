import { accentColours } from './accent';

/** Themes name their colours as they please, so the forum reads those that it needs off the page. */
function measure(): void {
	const forum = document.querySelector( '.of-forum' );
	const place = forum?.parentElement;
	if ( ! forum || ! place ) {
		return;
	}
	let paper = 'Canvas';
	for (
		let element: Element | null = place;
		element;
		element = element.parentElement
	) {
		const colour = window.getComputedStyle( element ).backgroundColor;
		if ( ! /^rgba|\//.test( colour ) ) {
			paper = colour;
			break;
		}
	}
	const { color, fontFamily } = window.getComputedStyle( place );
	const [ red = 0, green = 0, blue = 0 ] =
		color.match( /[\d.]+/g )?.map( Number ) ?? [];

	for ( const [ name, value ] of Object.entries( {
		paper,
		ink: color,
		font: fontFamily,
		scheme: red + green + blue > 384 ? 'dark' : 'light',
		...accentColours( forum, paper ),
	} ) ) {
		document.body.style.setProperty( `--_of-${ name }`, value );
	}
}

export function followTheme(): void {
	measure();
	// A theme's dark mode switches a class or an attribute, perhaps with a fade.
	const again = () => {
		measure();
		setTimeout( measure, 500 );
	};
	const observer = new MutationObserver( again );
	for ( const element of [ document.documentElement, document.body ] ) {
		observer.observe( element, {
			attributeFilter: [ 'class', 'data-theme' ],
		} );
	}
	window
		.matchMedia( '(prefers-color-scheme: dark)' )
		.addEventListener( 'change', again );
}
