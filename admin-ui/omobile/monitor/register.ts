import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';
import { demoKinds } from '../demo/kinds';

adminTabs.add( 'monitor', () => [
	{
		id: 'monitor',
		label: __( 'API Monitor', 'omobile' ),
		group: 'monitoring',
		order: 10,
		load: () => import( './monitor-tab' ),
	},
] );

demoKinds.add( 'monitor', () => [
	{
		id: 'api_log',
		label: __( 'Logged requests', 'omobile' ),
		tab: 'monitor',
		order: 50,
	},
] );
