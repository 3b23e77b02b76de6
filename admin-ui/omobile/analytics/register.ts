import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'analytics', () => [
	{
		id: 'dashboard',
		label: __( 'Dashboard', 'omobile' ),
		group: 'overview',
		order: 10,
		load: () => import( './dashboard-tab' ),
	},
	{
		id: 'analytics',
		label: __( 'Analytics', 'omobile' ),
		group: 'app',
		order: 30,
		load: () => import( './analytics-tab' ),
	},
] );
