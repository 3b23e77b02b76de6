import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';
import { demoKinds } from '../demo/kinds';

adminTabs.add( 'versions', () => [
	{
		id: 'versions',
		label: __( 'Versions', 'omobile' ),
		group: 'app',
		order: 40,
		load: () => import( './versions-tab' ),
	},
] );

demoKinds.add( 'versions', () => [
	{
		id: 'version_rules',
		label: __( 'Version rules', 'omobile' ),
		tab: 'versions',
		order: 90,
	},
] );
