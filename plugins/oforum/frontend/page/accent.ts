/** Finds the accent colour, and makes from it what buttons and links need. */
import {
	contrast,
	isColourful,
	mix,
	READABLE,
	readableOn,
	textOn,
	type Rgb,
} from './contrast';
import { element } from './element';

/** What block themes call their accents. */
const PALETTE = [
	'primary',
	'accent',
	'accent-1',
	'accent-2',
	'accent-3',
	'accent-4',
	'accent-5',
	'secondary',
];

/** What a shape needs to stand out from the page. */
const VISIBLE = 3;

/** Any colour of CSS, or undefined for one that is unset or shows what is behind it. */
function resolve( probe: HTMLElement, colour: string ): Rgb | undefined {
	// Mixing makes the browser answer in one notation.
	probe.style.background = 'none';
	probe.style.backgroundColor = `color-mix(in srgb, ${ colour } 100%, transparent)`;
	const parts = /^color\(srgb ([^/]+)\)/.exec(
		window.getComputedStyle( probe ).backgroundColor
	)?.[ 1 ];

	return parts
		?.split( ' ' )
		.map( ( part ) =>
			Math.round( 255 * Math.min( 1, Math.max( 0, Number( part ) ) ) )
		);
}

/** The colour of the theme's buttons, or else of its links, or else the first in its palette that stands out. */
function themeAccent(
	sample: HTMLElement,
	read: ( colour: string ) => Rgb | undefined,
	paper: Rgb
): Rgb | undefined {
	const [ block, plain, link ] = [
		element( 'a', { class: 'wp-element-button wp-block-button__link' } ),
		element( 'button', { type: 'submit' } ),
		element( 'a', { href: '#of-' } ),
	].map( ( part ) => window.getComputedStyle( sample.appendChild( part ) ) );
	const unstyledLink = String( read( 'LinkText' ) );
	const colourful = ( colours: string[] ) =>
		colours
			.map( read )
			.filter(
				( colour ): colour is Rgb => !! colour && isColourful( colour )
			);

	return (
		colourful( [
			block!.backgroundColor,
			plain!.backgroundColor,
			link!.color,
		] ).find( ( colour ) => String( colour ) !== unstyledLink ) ??
		colourful(
			PALETTE.map( ( name ) => `var(--wp--preset--color--${ name })` )
		).find( ( colour ) => contrast( colour, paper ) >= VISIBLE )
	);
}

/** As custom properties. They are empty where no accent was found, and the forum then uses the text colour. */
export function accentColours(
	forum: Element,
	paperColour: string
): Record< string, string > {
	const probe = element( 'i', { style: 'transition:none!important' } );
	// Beside the forum, where the theme's rules apply and ours do not.
	const sample = element(
		'div',
		{ class: 'entry-content', style: 'display:none' },
		probe
	);
	forum.after( sample );

	const read = ( colour: string ) =>
		colour ? resolve( probe, colour ) : undefined;
	const own = ( name: string ) =>
		window.getComputedStyle( forum ).getPropertyValue( name );
	const paper = read( own( '--of-background' ) || paperColour );
	const fill =
		paper &&
		( read( window.oforumBoot.accent ) ??
			read( own( '--of-accent' ) ) ??
			themeAccent( sample, read, paper ) );
	const wantedText = read( own( '--of-on-accent' ) );
	const text =
		fill &&
		( wantedText && contrast( wantedText, fill ) >= READABLE
			? wantedText
			: textOn( fill ) );
	sample.remove();

	if ( ! fill || ! text ) {
		return { fill: '', 'on-fill': '', 'fill-hover': '', accent: '' };
	}
	const css = ( colour: Rgb ) => `rgb(${ colour })`;

	return {
		fill: css( fill ),
		'on-fill': css( text ),
		// Away from the text, so that contrast only grows.
		'fill-hover': css( mix( fill, textOn( text ), 0.14 ) ),
		accent: css( readableOn( paper, fill ) ),
	};
}
