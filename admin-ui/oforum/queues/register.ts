import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'queues', () => [
	{
		id: 'queues',
		label: __( 'Queues', 'oforum' ),
		group: 'system',
		order: 55,
		load: () => import( './queues-tab' ),
	},
] );
