import { closeDialog, openDialog } from '../overlay/dialogs';
import { HistoryDialog } from './history-dialog';

export const showHistory = ( id: number ): void =>
	openDialog( <HistoryDialog id={ id } onClose={ closeDialog } /> );
