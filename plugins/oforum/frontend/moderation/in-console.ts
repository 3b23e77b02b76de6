import { __ } from '@wordpress/i18n';
import { LogList } from './log-list';
import { MemberList } from './member-list';
import { PendingList } from './pending-list';
import { consoleSections } from './sections';
import { moderatesForum } from '../reach';

consoleSections.add( 'moderation', ( counts ) => [
	{
		id: 'pending',
		order: 10,
		label: __( 'Awaiting Approval', 'oforum' ),
		count: counts?.pending,
		List: PendingList,
	},
	moderatesForum() && {
		id: 'members',
		order: 30,
		label: __( 'Members', 'oforum' ),
		List: MemberList,
	},
	{ id: 'log', order: 50, label: __( 'Audit Log', 'oforum' ), List: LogList },
] );
