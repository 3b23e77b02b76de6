import { button, element } from '../page/element';
import { openDialog } from '../page/plain-dialog';
import { __ } from '../page/words';
import { areOn, turnOn } from './keys';
import './list.css';

function meanings(): Record< string, string > {
	const forMembers = {
		r: __( 'Reply to the thread', 'oforum' ),
		q: __( 'Quote the chosen post', 'oforum' ),
		c: __( 'Start a thread', 'oforum' ),
	};

	return {
		j: __( 'Next post or thread', 'oforum' ),
		k: __( 'Previous post or thread', 'oforum' ),
		Enter: __( 'Open the chosen thread', 'oforum' ),
		u: __( 'Up to the room or the forum', 'oforum' ),
		'#': __( 'Go to a post or a date in a long thread', 'oforum' ),
		'/': __( 'Search', 'oforum' ),
		...( window.OF.loggedIn ? forMembers : {} ),
		'?': __( 'Show this list', 'oforum' ),
	};
}

export function openList(): void {
	const rows = Object.entries( meanings() ).flatMap( ( [ key, meaning ] ) => [
		element( 'dt', {}, element( 'kbd', {}, key ) ),
		element( 'dd', {}, meaning ),
	] );
	const toggle = element( 'input', { type: 'checkbox', id: 'of-keys-on' } );
	toggle.checked = areOn();
	toggle.addEventListener( 'change', () => turnOn( toggle.checked ) );

	const dialog = openDialog(
		__( 'Keyboard shortcuts', 'oforum' ),
		element(
			'div',
			{ class: 'of-stack' },
			element( 'dl', { class: 'of-key-list' }, ...rows ),
			element(
				'div',
				{ class: 'of-field of-field--check' },
				toggle,
				element(
					'label',
					{ for: toggle.id },
					__( 'Use these shortcuts', 'oforum' )
				)
			),
			element(
				'div',
				{ class: 'of-actions of-actions--end' },
				button( 'of-button', __( 'Close', 'oforum' ), () =>
					dialog.close()
				)
			)
		)
	);
}
