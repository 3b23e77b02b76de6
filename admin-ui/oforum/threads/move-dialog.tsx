import { __ } from '@wordpress/i18n';
import { FormDialog, SelectField, toast, useForm } from '#kit';
import { change, type Room, type Thread } from '../api';
import { roomOptions } from '../rooms/room-options';

export function MoveDialog( {
	thread,
	rooms,
	onClose,
}: {
	thread: Thread;
	rooms: Room[];
	onClose: () => void;
} ) {
	const form = useForm(
		{ room_id: thread.room_id },
		async ( { room_id } ) => {
			await change( 'updateThread', { id: thread.id, room_id } );
			toast( __( 'Thread moved.', 'oforum' ) );
		}
	);

	return (
		<FormDialog
			form={ form }
			title={ thread.title }
			submitLabel={ __( 'Move thread', 'oforum' ) }
			onClose={ onClose }
		>
			<SelectField
				label={ __( 'Room', 'oforum' ) }
				help={ __(
					'Whoever can see that room will see the thread.',
					'oforum'
				) }
				options={ roomOptions( rooms ) }
				{ ...form.field( 'room_id' ) }
			/>
		</FormDialog>
	);
}
