import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';
import { demoKinds } from '../demo/kinds';

adminTabs.add( 'push', () => [
	{
		id: 'push',
		label: __( 'Push', 'omobile' ),
		group: 'push',
		order: 10,
		load: () => import( './push-tab' ),
	},
] );

demoKinds.add( 'push', () => [
	{ id: 'pushes', label: __( 'Pushes', 'omobile' ), tab: 'push', order: 75 },
] );
