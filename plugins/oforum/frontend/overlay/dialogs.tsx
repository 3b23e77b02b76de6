import type { ReactNode } from 'react';
import type { Thread } from '../api';
import { HistoryDialog } from '../history/history-dialog';
import { MemberDialog } from '../moderation/member-dialog';
import { show, showPost } from '../page/refresh';
import { WithQueries } from '../parts/with-queries';
import { ReportDialog } from '../reports/report-dialog';
import { MergeDialog } from '../reshaping/merge-dialog';
import { MoveDialog } from '../reshaping/move-dialog';
import { SplitDialog } from '../reshaping/split-dialog';
import { layer } from './layer';
import { toast } from './toast';

const render = layer();
const close = () => render( null );
const open = ( dialog: ReactNode ) =>
	render( <WithQueries>{ dialog }</WithQueries> );

export const reportPost = ( id: number ): void =>
	open( <ReportDialog postId={ id } onDone={ toast } onClose={ close } /> );

export const moderateMember = ( id: number ): void =>
	open(
		<MemberDialog
			id={ id }
			onDone={ ( message ) => {
				toast( message );
				show();
			} }
			onClose={ close }
		/>
	);

export const showHistory = ( id: number ): void =>
	open( <HistoryDialog id={ id } onClose={ close } /> );

const reshaping = ( thread: Thread ) => ( {
	thread,
	onDone: showPost,
	onClose: close,
} );

export const moveThread = ( thread: Thread ): void =>
	open( <MoveDialog { ...reshaping( thread ) } /> );

export const mergeThread = ( thread: Thread ): void =>
	open( <MergeDialog { ...reshaping( thread ) } /> );

export const splitThread = ( thread: Thread, replyId: number ): void =>
	open( <SplitDialog { ...reshaping( thread ) } replyId={ replyId } /> );
