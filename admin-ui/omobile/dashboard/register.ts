import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'dashboard', () => [
	{
		id: 'dashboard',
		label: __( 'Dashboard', 'omobile' ),
		group: 'overview',
		order: 10,
		load: () => import( './dashboard-tab' ),
	},
] );
