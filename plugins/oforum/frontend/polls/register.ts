import { __ } from '@wordpress/i18n';
import { call, type Thread } from '../api';
import { buttons, postActions } from '../lists';
import { show } from '../page/refresh';
import { vote } from './vote';

function closeOrReopen( { id, poll, closed, can, author }: Thread ) {
	const isInCharge =
		can.includes( 'moderate' ) || author.id === window.OF.userId;
	if ( ! poll || closed || ! isInCharge ) {
		return false;
	}

	return {
		id: 'close-poll',
		order: 30,
		label: poll.closed
			? __( 'Reopen poll', 'oforum' )
			: __( 'Close poll', 'oforum' ),
		async run() {
			await call( 'closePoll', { id, closed: ! poll.closed } );
			await show();
		},
	};
}

buttons.add( 'polls', () => [ { id: 'vote', run: vote } ] );

postActions.add( 'polls', ( post ) => [
	'title' in post && closeOrReopen( post ),
] );
