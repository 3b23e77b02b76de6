import { __, sprintf } from '@wordpress/i18n';
import { FormDialog, SelectField, toast, useForm } from '#kit';
import { change, type Room } from '../api';
import { roomOptions } from './room-options';

const UNDECIDED = 0;
const DELETE = -1;

export function DeleteRoomDialog( {
	room,
	rooms,
	onClose,
}: {
	room: Room;
	rooms: Room[];
	onClose: () => void;
} ) {
	const form = useForm( { move_to: UNDECIDED }, async ( { move_to } ) => {
		if ( move_to === UNDECIDED && room.thread_count ) {
			throw new Error(
				__( 'Choose what happens to its threads.', 'oforum' )
			);
		}
		await change( 'deleteRoom', {
			id: room.id,
			move_to: move_to > 0 ? move_to : undefined,
			force: move_to === DELETE,
		} );
		toast( __( 'Room deleted.', 'oforum' ) );
	} );
	/* translators: %s: a room's name. */
	const title = sprintf( __( 'Delete “%s”?', 'oforum' ), room.name );

	return (
		<FormDialog
			form={ form }
			title={ title }
			submitLabel={ __( 'Delete room', 'oforum' ) }
			destructive
			onClose={ onClose }
		>
			<p>
				{ __(
					'This cannot be undone. Its sub-rooms stay, and are no more open than before.',
					'oforum'
				) }
			</p>
			<SelectField
				label={ __( 'Move its threads to', 'oforum' ) }
				help={ __(
					'Whoever can see that room will see them.',
					'oforum'
				) }
				{ ...form.field( 'move_to' ) }
				options={ [
					{
						value: UNDECIDED,
						label: room.thread_count
							? __( 'Choose…', 'oforum' )
							: __( 'It has no threads', 'oforum' ),
					},
					...roomOptions(
						rooms.filter( ( { id } ) => id !== room.id )
					),
					{
						value: DELETE,
						label: __( 'Nowhere: delete them for good', 'oforum' ),
					},
				] }
			/>
		</FormDialog>
	);
}
