import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'versions', () => [
	{
		id: 'versions',
		label: __( 'Versions', 'omobile' ),
		group: 'app',
		order: 40,
		load: () => import( './versions-tab' ),
	},
] );
