import { __ } from '@wordpress/i18n';
import { call, type Reply, type Thread } from '../api';
import { attempt, openMenu } from '../overlay/menu';
import { toast } from '../overlay/toast';
import { show, showPost } from '../page/refresh';

const offerUndo = (
	message: string,
	restore: () => Promise< Thread | Reply >
) =>
	toast( message, {
		label: __( 'Undo', 'oforum' ),
		run: () => attempt( async () => showPost( await restore() ) ),
	} );

async function deleteReply( { id, can }: Reply ): Promise< void > {
	await call( 'deleteReply', { id } );
	await show();
	const message = __( 'Reply deleted.', 'oforum' );
	if ( can.includes( 'moderate' ) ) {
		offerUndo( message, () => call( 'restoreReply', { id } ) );
	} else {
		toast( message );
	}
}

async function deleteThread( { id, room, can }: Thread ): Promise< void > {
	await call( 'deleteThread', { id } );
	await show(
		document.querySelector( '.of-forum--embedded' ) ? undefined : room?.url
	);
	if ( can.includes( 'moderate' ) ) {
		offerUndo( __( 'Thread moved to the trash.', 'oforum' ), () =>
			call( 'restoreThread', { id } )
		);
	} else {
		toast( __( 'Thread deleted.', 'oforum' ) );
	}
}

export const confirmDelete = (
	post: Thread | Reply,
	anchor: HTMLElement
): void =>
	openMenu( {
		anchor,
		items: [
			{ label: __( 'Keep it', 'oforum' ), run: () => {} },
			{
				label: __( 'Yes, delete it', 'oforum' ),
				run: () =>
					'title' in post
						? deleteThread( post )
						: deleteReply( post ),
			},
		],
	} );
