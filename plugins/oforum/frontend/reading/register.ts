import { call } from '../api';
import { buttons } from '../lists';
import { show } from '../page/refresh';

buttons.add( 'reading', () => [
	{
		id: 'read-all',
		async run( { button } ) {
			await call( 'markAllRead', {
				room_id: Number( button.dataset.room ) || undefined,
			} );
			await show();
		},
	},
] );
