import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';
import { demoKinds } from '../demo/kinds';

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

demoKinds.add( 'analytics', () => [
	{
		id: 'sessions',
		label: __( 'Sessions', 'omobile' ),
		tab: 'analytics',
		order: 20,
	},
	{
		id: 'events',
		label: __( 'Events', 'omobile' ),
		tab: 'telemetry',
		order: 30,
	},
] );
