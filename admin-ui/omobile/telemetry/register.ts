import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'telemetry', () => [
	{
		id: 'telemetry',
		label: __( 'Telemetry', 'omobile' ),
		group: 'monitoring',
		order: 30,
		load: () => import( './telemetry-tab' ),
	},
] );
