import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'api-keys', () => [
	{
		id: 'api-keys',
		label: __( 'API Keys', 'omobile' ),
		group: 'auth',
		order: 20,
		load: () => import( './api-keys-tab' ),
	},
] );
