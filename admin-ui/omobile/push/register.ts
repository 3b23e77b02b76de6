import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'push', () => [
	{
		id: 'push',
		label: __( 'Push', 'omobile' ),
		group: 'push',
		order: 10,
		load: () => import( './push-tab' ),
	},
] );
