import { messageOf } from './api';
import './features';
import { buttons } from './lists';
import { closePopover } from './overlay/popover';
import { toast } from './overlay/toast';

/** Does what a pressed button names with `data-of-action`. */
export async function act(
	button: HTMLElement,
	selected: string
): Promise< void > {
	if ( button.ariaExpanded === 'true' ) {
		closePopover();
		return;
	}
	const idOf = ( attribute: string ) =>
		Number(
			button.closest( `[${ attribute }]` )?.getAttribute( attribute )
		);
	const action = buttons
		.all()
		.find( ( { id } ) => id === button.dataset.ofAction );

	try {
		await action?.run( {
			button,
			threadId: idOf( 'data-of-thread' ),
			postId: idOf( 'data-of-post' ),
			selected,
		} );
	} catch ( error ) {
		toast( messageOf( error ) );
	}
}
