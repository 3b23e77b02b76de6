import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'monitor', () => [
	{
		id: 'monitor',
		label: __( 'API Monitor', 'omobile' ),
		group: 'monitoring',
		order: 10,
		load: () => import( './monitor-tab' ),
	},
] );
