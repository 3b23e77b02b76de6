import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'announcements', () => [
	{
		id: 'announcements',
		label: __( 'Announcements', 'omobile' ),
		group: 'push',
		order: 20,
		load: () => import( './announcements-tab' ),
	},
] );
