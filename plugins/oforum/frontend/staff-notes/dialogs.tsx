import { __ } from '@wordpress/i18n';
import { change, useForm } from '../kit';
import { closeDialog, openDialog } from '../overlay/dialogs';
import { toast } from '../overlay/toast';
import { show } from '../page/refresh';
import { Dialog, DialogForm } from '../parts/dialog';
import { TextField } from '../parts/fields';

function NoteDialog( { threadId }: { threadId: number } ) {
	const form = useForm( { body: '' }, async ( { body } ) => {
		await change( 'addStaffNote', { id: threadId, body } );
		await show();
		toast( __( 'Note added at the top of the thread.', 'oforum' ) );
	} );

	return (
		<Dialog
			title={ __( 'Add a staff note', 'oforum' ) }
			onClose={ closeDialog }
		>
			<DialogForm
				form={ form }
				submitLabel={ __( 'Add note', 'oforum' ) }
				onClose={ closeDialog }
			>
				<TextField
					label={ __( 'Note', 'oforum' ) }
					help={ __(
						'Only this room’s moderators see it, and nobody is notified.',
						'oforum'
					) }
					rows={ 4 }
					{ ...form.field( 'body' ) }
				/>
			</DialogForm>
		</Dialog>
	);
}

export const addNote = ( threadId: number ): void =>
	openDialog( <NoteDialog threadId={ threadId } /> );
