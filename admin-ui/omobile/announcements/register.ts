import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';
import { demoKinds } from '../demo/kinds';

adminTabs.add( 'announcements', () => [
	{
		id: 'announcements',
		label: __( 'Announcements', 'omobile' ),
		group: 'push',
		order: 20,
		load: () => import( './announcements-tab' ),
	},
] );

demoKinds.add( 'announcements', () => [
	{
		id: 'announcements',
		label: __( 'Announcements', 'omobile' ),
		tab: 'announcements',
		order: 80,
	},
] );
