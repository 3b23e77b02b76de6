import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'sdk', () => [
	{
		id: 'sdk',
		label: __( 'SDK Docs', 'omobile' ),
		group: 'system',
		order: 60,
		load: () => import( './sdk-tab' ),
	},
] );
