import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'diagnostics', () => [
	{
		id: 'diagnostics',
		label: __( 'Diagnostics', 'omobile' ),
		group: 'system',
		order: 50,
		load: () => import( './diagnostics-tab' ),
	},
] );
