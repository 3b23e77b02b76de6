import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'rooms', () => [
	{
		id: 'rooms',
		label: __( 'Rooms', 'oforum' ),
		group: 'forum',
		order: 20,
		load: () => import( './rooms-tab' ),
	},
] );
