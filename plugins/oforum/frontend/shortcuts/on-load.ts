import { button } from '../page/element';
import { RENDERED } from '../page/enhance';
import { __ } from '../page/words';
import { ACTIONS, areOn, keyOf } from './keys';

/** A page that embeds the forum keeps its keys. */
const ownPage = () =>
	document.querySelector( '.of-forum:not(.of-forum--embedded)' );

const showList = () =>
	import( './list' ).then(
		( { openList } ) => openList(),
		() => {}
	);

document.addEventListener( 'keydown', ( event ) => {
	const key = keyOf( event ) ?? '';
	const action = key === '?' ? showList : ACTIONS[ key ];

	if ( action && ownPage() && areOn() ) {
		event.preventDefault();
		action();
	}
} );

// The way to find them, and to turn them on again.
document.addEventListener( RENDERED, () => {
	const forum = ownPage();
	if ( forum && ! forum.querySelector( '.of-keys' ) ) {
		( forum.querySelector( '.of-side' ) ?? forum ).append(
			button(
				'of-tool of-keys',
				__( 'Keyboard shortcuts', 'oforum' ),
				showList
			)
		);
	}
} );
