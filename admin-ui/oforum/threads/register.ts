import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'threads', () => [
	{
		id: 'threads',
		label: __( 'Threads', 'oforum' ),
		group: 'forum',
		order: 30,
		load: () => import( './threads-tab' ),
	},
] );
