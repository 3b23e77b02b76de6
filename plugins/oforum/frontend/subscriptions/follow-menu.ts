import { __ } from '@wordpress/i18n';
import { call } from '../api';
import { openMenu, type MenuItem } from '../overlay/menu';
import { toast } from '../overlay/toast';
import { show } from '../page/refresh';
import { frequencies, type Frequency } from './frequencies';

export function openFollowMenu( button: HTMLElement ): void {
	const { type, id, frequency: current } = button.dataset;
	const followed = {
		sub_type: type as 'thread' | 'room',
		object_id: Number( id ),
	};
	const finish = async ( change: Promise< unknown >, message: string ) => {
		await change;
		await show();
		document
			.querySelector< HTMLElement >(
				`[data-of-action="follow"][data-id="${ id }"]`
			)
			?.focus();
		toast( message );
	};

	const items = Object.entries( frequencies() ).map(
		( [ frequency, label ] ): MenuItem => ( {
			label,
			checked: frequency === current,
			run: () =>
				finish(
					call( 'subscribe', {
						...followed,
						frequency: frequency as Frequency,
					} ),
					type === 'room'
						? __(
								'You will hear of new threads in this room.',
								'oforum'
							)
						: __( 'You will hear of new replies.', 'oforum' )
				),
		} )
	);
	const stop = {
		label: __( 'Stop following', 'oforum' ),
		run: () =>
			finish(
				call( 'unsubscribe', followed ),
				__( 'You no longer follow this.', 'oforum' )
			),
	};

	openMenu( { anchor: button, items: current ? [ ...items, stop ] : items } );
}
