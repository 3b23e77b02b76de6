import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'onboarding', () => [
	{
		id: 'setup',
		label: __( 'Setup', 'omobile' ),
		group: 'overview',
		order: 20,
		load: () => import( './setup-tab' ),
	},
] );
