import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';
import { demoKinds } from '../demo/kinds';

adminTabs.add( 'devices', () => [
	{
		id: 'devices',
		label: __( 'Devices', 'omobile' ),
		group: 'app',
		order: 10,
		load: () => import( './devices-tab' ),
	},
] );

demoKinds.add( 'devices', () => [
	{
		id: 'devices',
		label: __( 'Devices', 'omobile' ),
		tab: 'devices',
		order: 10,
	},
] );
