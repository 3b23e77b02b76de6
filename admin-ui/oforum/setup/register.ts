import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'setup', () => [
	{
		id: 'setup',
		label: __( 'Setup', 'oforum' ),
		group: 'system',
		order: 5,
		load: () => import( './setup-tab' ),
	},
] );
