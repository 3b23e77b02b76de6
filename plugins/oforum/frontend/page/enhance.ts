/** What server-rendered HTML leaves out because it would go stale in a cache, or is personal. */
import { loginUrl } from '../globals';
import { followReading } from './reading';
import { pageLocale } from './words';

/** Fires on `document` after each run of enhance(), for features and add-ons. */
export const RENDERED = 'oforum:rendered';

const UNITS: [ Intl.RelativeTimeFormatUnit, number ][] = [
	[ 'day', 86_400 ],
	[ 'hour', 3_600 ],
	[ 'minute', 60 ],
];
const RELATIVE_FOR = 30 * 86_400;

function showRelativeTimes(): void {
	const locale = pageLocale();
	const words = new Intl.RelativeTimeFormat( locale, { numeric: 'auto' } );
	const exact = new Intl.DateTimeFormat( locale, {
		dateStyle: 'long',
		timeStyle: 'short',
	} );

	for ( const time of document.querySelectorAll< HTMLTimeElement >(
		'.of-forum time:not([data-of-mount] *)'
	) ) {
		const date = new Date( time.dateTime );
		const age = ( Date.now() - date.getTime() ) / 1000;
		const [ unit, length ] = UNITS.find(
			( [ , size ] ) => age >= size
		) ?? [ 'second', Infinity ];
		// A time that is still ahead stays a date.
		if ( age < RELATIVE_FOR && age > -3_600 ) {
			time.textContent = words.format(
				-Math.floor( Math.abs( age ) / length ),
				unit
			);
		}
		time.title = Number.isNaN( age ) ? '' : exact.format( date );
	}
}

setInterval( showRelativeTimes, 60_000 );

/** A browser would not show the indentation or the columns of pasted text. Line breaks mark HTML from elsewhere, whose spaces mean nothing. */
function showIndentation(): void {
	for ( const paragraph of document.querySelectorAll< HTMLElement >(
		'.of-forum .of-prose p'
	) ) {
		const html = paragraph.innerHTML;
		if ( /(^|<br>) |\t| {2}/.test( html ) && ! html.includes( '\n' ) ) {
			paragraph.style.whiteSpace = 'pre-wrap';
		}
	}
}

/** On a narrow screen the tabs scroll, and the current one may be out of sight. */
function showCurrentTabs(): void {
	for ( const tab of document.querySelectorAll(
		'.of-tabs [aria-current]'
	) ) {
		const middle = ( part: Element ) => {
			const { left, width } = part.getBoundingClientRect();

			return left + width / 2;
		};
		tab.parentElement!.scrollLeft +=
			middle( tab ) - middle( tab.parentElement! );
	}
}

/** Runs on load, and again when part of the page was replaced. */
export function enhance(): void {
	showRelativeTimes();
	showCurrentTabs();
	showIndentation();
	for ( const link of document.querySelectorAll< HTMLAnchorElement >(
		'a[data-of-login]'
	) ) {
		link.href = loginUrl();
	}
	for ( const place of document.querySelectorAll< HTMLElement >(
		'[data-of-mount]'
	) ) {
		import( './mounts' ).then( ( { mount } ) => mount( place ) );
	}
	// So that the keyboard can scroll it.
	for ( const code of document.querySelectorAll< HTMLElement >(
		'.of-forum pre'
	) ) {
		code.tabIndex = 0;
	}
	document
		.querySelectorAll< HTMLElement >( '[data-of-thread]' )
		.forEach( followReading );
	document.dispatchEvent( new Event( RENDERED ) );
}
