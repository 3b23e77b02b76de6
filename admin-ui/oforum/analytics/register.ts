import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'analytics', () => [
	{
		id: 'dashboard',
		label: __( 'Dashboard', 'oforum' ),
		group: 'forum',
		order: 10,
		load: () => import( './dashboard-tab' ),
	},
	{
		id: 'analytics',
		label: __( 'Analytics', 'oforum' ),
		group: 'analytics',
		order: 10,
		load: () => import( './analytics-tab' ),
	},
] );
