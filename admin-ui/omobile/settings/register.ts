import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'settings', () => [
	{
		id: 'settings',
		label: __( 'Settings', 'omobile' ),
		group: 'system',
		order: 10,
		load: () => import( './settings-tab' ),
	},
] );
