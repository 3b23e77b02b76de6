import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';
import { demoKinds } from '../demo/kinds';

adminTabs.add( 'segments', () => [
	{
		id: 'segments',
		label: __( 'Segments', 'omobile' ),
		group: 'app',
		order: 20,
		load: () => import( './segments-tab' ),
	},
] );

demoKinds.add( 'segments', () => [
	{
		id: 'segments',
		label: __( 'Segments', 'omobile' ),
		tab: 'segments',
		order: 15,
	},
] );
