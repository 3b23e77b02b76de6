import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'demo', () => [
	{
		id: 'demo',
		label: __( 'Demo', 'omobile' ),
		group: 'system',
		order: 40,
		load: () => import( './demo-tab' ),
	},
] );
