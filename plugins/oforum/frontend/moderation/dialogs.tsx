import { closeDialog, openDialog } from '../overlay/dialogs';
import { toast } from '../overlay/toast';
import { show } from '../page/refresh';
import { MemberDialog } from './member-dialog';

export const moderateMember = ( id: number ): void =>
	openDialog(
		<MemberDialog
			id={ id }
			onDone={ ( message ) => {
				toast( message );
				show();
			} }
			onClose={ closeDialog }
		/>
	);
