import { __ } from '@wordpress/i18n';
import { change, useForm } from '../kit';
import { Dialog, DialogForm } from '../parts/dialog';
import { SelectField, TextField } from '../parts/fields';
import { reasons, type Reason } from './reasons';

export function ReportDialog( {
	postId,
	onDone,
	onClose,
}: {
	postId: number;
	onDone: ( message: string ) => void;
	onClose: () => void;
} ) {
	const form = useForm(
		{ reason: 'spam' as Reason, detail: '' },
		async ( values ) => {
			await change( 'fileReport', { post_id: postId, ...values } );
			onDone( __( 'Thank you. A moderator will look at it.', 'oforum' ) );
		}
	);

	return (
		<Dialog
			title={ __( 'Report this post', 'oforum' ) }
			onClose={ onClose }
		>
			<DialogForm
				form={ form }
				submitLabel={ __( 'Send report', 'oforum' ) }
				onClose={ onClose }
			>
				<SelectField
					label={ __( 'Reason', 'oforum' ) }
					options={ reasons() }
					{ ...form.field( 'reason' ) }
				/>
				<TextField
					label={ __( 'Details (optional)', 'oforum' ) }
					help={ __( 'Only moderators see your report.', 'oforum' ) }
					rows={ 3 }
					{ ...form.field( 'detail' ) }
				/>
			</DialogForm>
		</Dialog>
	);
}
