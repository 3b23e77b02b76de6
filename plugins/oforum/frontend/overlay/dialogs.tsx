import type { ReactNode } from 'react';
import { MemberDialog } from '../moderation/member-dialog';
import { show } from '../page/refresh';
import { WithQueries } from '../parts/with-queries';
import { ReportDialog } from '../reports/report-dialog';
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
