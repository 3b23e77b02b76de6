import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';
import { demoKinds } from '../demo/kinds';

adminTabs.add( 'api-keys', () => [
	{
		id: 'api-keys',
		label: __( 'API Keys', 'omobile' ),
		group: 'auth',
		order: 20,
		load: () => import( './api-keys-tab' ),
	},
] );

demoKinds.add( 'api-keys', () => [
	{
		id: 'api_keys',
		label: __( 'API keys', 'omobile' ),
		tab: 'api-keys',
		order: 110,
	},
] );
