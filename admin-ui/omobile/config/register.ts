import { __ } from '@wordpress/i18n';
import { adminTabs } from '#kit';

adminTabs.add( 'config', () => [
	{
		id: 'flags',
		label: __( 'Flags', 'omobile' ),
		group: 'backend',
		order: 10,
		load: () => import( './flags-tab' ),
	},
	{
		id: 'remote-config',
		label: __( 'Remote Config', 'omobile' ),
		group: 'backend',
		order: 20,
		load: () => import( './remote-config-tab' ),
	},
] );
