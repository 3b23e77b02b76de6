import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'snapshots', () => [
	{
		id: 'snapshots',
		label: __( 'Snapshots', 'omobile' ),
		group: 'system',
		order: 30,
		load: () => import( './snapshots-tab' ),
	},
] );
