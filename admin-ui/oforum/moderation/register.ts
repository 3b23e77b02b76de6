import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';
import { WaitingBadge } from './waiting-badge';

adminTabs.add( 'moderation', () => [
	{
		id: 'moderation',
		label: __( 'Moderation', 'oforum' ),
		group: 'moderation',
		order: 10,
		load: () => import( './moderation-tab' ),
		Badge: WaitingBadge,
	},
] );
