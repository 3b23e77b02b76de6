import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'import', () => [
	{
		id: 'import',
		label: __( 'Import', 'oforum' ),
		group: 'system',
		order: 20,
		load: () => import( './import-tab' ),
	},
] );
