import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';
import { demoKinds } from '../demo/kinds';

adminTabs.add( 'snapshots', () => [
	{
		id: 'snapshots',
		label: __( 'Snapshots', 'omobile' ),
		group: 'system',
		order: 30,
		load: () => import( './snapshots-tab' ),
	},
] );

demoKinds.add( 'snapshots', () => [
	{
		id: 'snapshots',
		label: __( 'Snapshots', 'omobile' ),
		tab: 'snapshots',
		order: 130,
	},
] );
