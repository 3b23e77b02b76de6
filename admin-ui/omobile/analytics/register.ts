import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'analytics', () => [
	{
		id: 'analytics',
		label: __( 'Analytics', 'omobile' ),
		group: 'app',
		order: 30,
		load: () => import( './analytics-tab' ),
	},
	{
		id: 'telemetry',
		label: __( 'Telemetry', 'omobile' ),
		group: 'monitoring',
		order: 30,
		load: () => import( './telemetry-tab' ),
	},
] );
