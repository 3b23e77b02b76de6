import { isOnScreen, isUnderEye } from '../page/place';
import { recall, remember } from '../page/storage';

const STORED = 'shortcuts-off';

/** Where storage is forbidden, the choice still holds for this page. */
let isOff: boolean | undefined;

export const areOn = (): boolean => ! ( isOff ?? recall( STORED ) );

export function turnOn( isOn: boolean ): void {
	isOff = ! isOn;
	remember( STORED, isOn ? null : true );
}

const find = ( selector: string ) =>
	document.querySelector< HTMLElement >( `.of-forum ${ selector }` );

/** Moves to the next or the previous post, thread or result. With none chosen on the screen, to the first one there. */
function step( by: 1 | -1 ): void {
	const items = [
		...document.querySelectorAll< HTMLElement >(
			'.of-forum :is([data-of-post], .of-row, .of-result)'
		),
	];
	const chosen = items.findIndex(
		( item ) => item.matches( ':focus-within' ) && isOnScreen( item )
	);
	const next = chosen < 0 ? items.find( isUnderEye ) : items[ chosen + by ];
	const isPost = next?.matches( '[data-of-post]' );

	( isPost ? next : next?.querySelector< HTMLElement >( 'h2 a' ) )?.focus( {
		preventScroll: true,
	} );
	next?.scrollIntoView( {
		block: isPost ? 'start' : 'nearest',
		behavior: 'instant',
	} );
}

export const ACTIONS: Record< string, () => unknown > = {
	j: () => step( 1 ),
	k: () => step( -1 ),
	u: () => find( '.of-crumbs li:nth-last-child(2) a' )?.click(),
	r: () => find( '[data-of-action="reply"]' )?.click(),
	q: () =>
		find( '[data-of-post]:focus-within [data-of-action="quote"]' )?.click(),
	c: () => find( '[data-of-action="start"]' )?.click(),
	'#': () => find( '[data-of-go-to]' )?.click(),
	'/': () => find( '[name="q"]' )?.focus(),
};

const TYPING =
	'input, textarea, select, dialog, [role="dialog"], [role="menu"], .of-layer';

/** The shortcut that a key press asks for, unless it is meant for a field, a dialog or the browser. */
export function keyOf( event: KeyboardEvent ): string | undefined {
	// Inside a web component, the event's own target is only its host.
	const [ target ] = event.composedPath();
	const isTyping =
		target instanceof HTMLElement &&
		( target.isContentEditable || target.closest( TYPING ) );
	// Many layouts need AltGr for # or /, and Windows reports that as Ctrl and Alt.
	const hasModifier =
		( event.ctrlKey || event.altKey || event.metaKey ) &&
		! event.getModifierState( 'AltGraph' );
	if (
		isTyping ||
		hasModifier ||
		event.defaultPrevented ||
		event.isComposing
	) {
		return undefined;
	}

	// In a layout of another script, the key in the same place.
	return /^(?!\p{sc=Latin})\p{L}$/u.test( event.key )
		? event.code.replace( 'Key', '' ).toLowerCase()
		: event.key;
}
