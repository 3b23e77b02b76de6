import { __ } from '@wordpress/i18n';
import { demoKinds } from '../demo/kinds';

demoKinds.add( 'lockouts', () => [
	{
		id: 'login_failures',
		label: __( 'Failed sign-ins', 'omobile' ),
		tab: 'auth',
		order: 100,
	},
] );
