import { __, sprintf } from '@wordpress/i18n';
import { call } from '../api';
import { attempt } from '../overlay/menu';
import { toast } from '../overlay/toast';
import { show } from '../page/refresh';

/** The page is drawn again, which takes the focus with it. */
async function redraw( focused: string ): Promise< void > {
	await show();
	document
		.querySelector< HTMLElement >( focused )
		?.focus( { preventScroll: true } );
}

const PROFILE_BUTTON = '[data-of-action$="block"]';

export async function unblock(
	memberId: number,
	focused = PROFILE_BUTTON
): Promise< void > {
	await call( 'unblockMember', { member_id: memberId } );
	await redraw( focused );
	toast( __( 'Unblocked.', 'oforum' ) );
}

export async function block(
	memberId: number,
	focused = PROFILE_BUTTON
): Promise< void > {
	const { name } = await call( 'blockMember', { member_id: memberId } );
	await redraw( focused );
	toast(
		sprintf(
			/* translators: %s: a member. */
			__( 'You blocked %s. They are not told.', 'oforum' ),
			name
		),
		{
			label: __( 'Undo', 'oforum' ),
			run: () => attempt( () => unblock( memberId, focused ) ),
		}
	);
}
