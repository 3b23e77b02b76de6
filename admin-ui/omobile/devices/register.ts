import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'devices', () => [
	{
		id: 'devices',
		label: __( 'Devices', 'omobile' ),
		group: 'app',
		order: 10,
		load: () => import( './devices-tab' ),
	},
] );
