import type { Thread } from '../api';
import { closeDialog, openDialog } from '../overlay/dialogs';
import { showPost } from '../page/refresh';
import { MergeDialog } from './merge-dialog';
import { MoveDialog } from './move-dialog';
import { SplitDialog } from './split-dialog';

const propsFor = ( thread: Thread ) => ( {
	thread,
	onDone: showPost,
	onClose: closeDialog,
} );

export const moveThread = ( thread: Thread ): void =>
	openDialog( <MoveDialog { ...propsFor( thread ) } /> );

export const mergeThread = ( thread: Thread ): void =>
	openDialog( <MergeDialog { ...propsFor( thread ) } /> );

export const splitThread = ( thread: Thread, replyId: number ): void =>
	openDialog( <SplitDialog { ...propsFor( thread ) } replyId={ replyId } /> );
