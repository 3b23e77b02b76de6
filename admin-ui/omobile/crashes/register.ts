import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';
import { demoKinds } from '../demo/kinds';

adminTabs.add( 'crashes', () => [
	{
		id: 'crashes',
		label: __( 'Crashes', 'omobile' ),
		group: 'monitoring',
		order: 20,
		load: () => import( './crashes-tab' ),
	},
] );

demoKinds.add( 'crashes', () => [
	{
		id: 'crashes',
		label: __( 'Crash groups', 'omobile' ),
		tab: 'crashes',
		order: 40,
	},
] );
