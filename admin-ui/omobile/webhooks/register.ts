import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'webhooks', () => [
	{
		id: 'webhooks',
		label: __( 'Webhooks', 'omobile' ),
		group: 'system',
		order: 20,
		load: () => import( './webhooks-tab' ),
	},
] );
