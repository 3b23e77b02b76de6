import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'audit', () => [
	{
		id: 'audit',
		label: __( 'Audit Log', 'omobile' ),
		group: 'auth',
		order: 30,
		load: () => import( './audit-tab' ),
	},
] );
