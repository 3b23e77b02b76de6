import { closeDialog, openDialog } from '../overlay/dialogs';
import { toast } from '../overlay/toast';
import { ReportDialog } from './report-dialog';

export const reportPost = ( id: number ): void =>
	openDialog(
		<ReportDialog postId={ id } onDone={ toast } onClose={ closeDialog } />
	);
