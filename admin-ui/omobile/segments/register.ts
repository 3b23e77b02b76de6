import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'segments', () => [
	{
		id: 'segments',
		label: __( 'Segments', 'omobile' ),
		group: 'app',
		order: 20,
		load: () => import( './segments-tab' ),
	},
] );
