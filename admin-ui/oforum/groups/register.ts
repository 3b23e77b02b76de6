import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'groups', () => [
	{
		id: 'groups',
		label: __( 'Groups', 'oforum' ),
		group: 'forum',
		order: 25,
		load: () => import( './groups-tab' ),
	},
] );
