import { __ } from '@wordpress/i18n';
import type { Thread } from '../api';
import { change, useForm } from '../kit';
import { Dialog, DialogForm } from '../parts/dialog';
import { RoomField } from './room-field';

export interface ReshapeProps {
	thread: Thread;
	onDone: ( thread: Thread ) => void;
	onClose: () => void;
}

export function MoveDialog( { thread, onDone, onClose }: ReshapeProps ) {
	const form = useForm( { room_id: thread.room_id }, async ( values ) =>
		onDone( await change( 'updateThread', { id: thread.id, ...values } ) )
	);

	return (
		<Dialog
			title={ __( 'Move to another room', 'oforum' ) }
			onClose={ onClose }
		>
			<DialogForm
				form={ form }
				submitLabel={ __( 'Move thread', 'oforum' ) }
				onClose={ onClose }
			>
				<RoomField { ...form.field( 'room_id' ) } />
			</DialogForm>
		</Dialog>
	);
}
