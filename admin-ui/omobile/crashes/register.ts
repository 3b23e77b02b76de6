import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'crashes', () => [
	{
		id: 'crashes',
		label: __( 'Crashes', 'omobile' ),
		group: 'monitoring',
		order: 20,
		load: () => import( './crashes-tab' ),
	},
] );
