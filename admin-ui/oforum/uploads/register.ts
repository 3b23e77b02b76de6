import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'uploads', () => [
	{
		id: 'uploads',
		label: __( 'Uploads', 'oforum' ),
		group: 'system',
		order: 30,
		load: () => import( './uploads-tab' ),
	},
] );
