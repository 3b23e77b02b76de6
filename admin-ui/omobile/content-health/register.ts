import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'content-health', () => [
	{
		id: 'content-health',
		label: __( 'Content Health', 'omobile' ),
		group: 'monitoring',
		order: 40,
		load: () => import( './content-health-tab' ),
	},
] );
