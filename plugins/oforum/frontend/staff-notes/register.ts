import { __ } from '@wordpress/i18n';
import { call } from '../api';
import { buttons, postActions } from '../lists';
import { openMenu } from '../overlay/menu';
import { toast } from '../overlay/toast';
import { show } from '../page/refresh';

async function deleteNote( id: number, noteId: number ): Promise< void > {
	await call( 'deleteStaffNote', { id, note_id: noteId } );
	await show();
	toast( __( 'Note deleted.', 'oforum' ) );
}

buttons.add( 'staff-notes', () => [
	{
		id: 'delete-note',
		run: ( { button, threadId } ) =>
			openMenu( {
				anchor: button,
				items: [
					{ label: __( 'Keep it', 'oforum' ), run: () => {} },
					{
						label: __( 'Yes, delete it', 'oforum' ),
						run: () =>
							deleteNote( threadId, Number( button.dataset.id ) ),
					},
				],
			} ),
	},
] );

postActions.add( 'staff-notes', ( post ) => [
	post.can.includes( 'moderate' ) && {
		id: 'staff-note',
		order: 130,
		label: __( 'Add a staff note…', 'oforum' ),
		run: async () =>
			( await import( './dialogs' ) ).addNote(
				'title' in post ? post.id : post.thread_id
			),
	},
] );
