import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'auth', () => [
	{
		id: 'auth',
		label: __( 'Auth', 'omobile' ),
		group: 'auth',
		order: 10,
		load: () => import( './auth-tab' ),
	},
] );
