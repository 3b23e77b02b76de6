import { __ } from '@wordpress/i18n';
import { lazy } from 'react';
import { adminTabs } from '#kit';
import { deviceDialogs } from '../devices/device-dialogs';

const PreviewDialog = lazy( async () => ( {
	default: ( await import( './preview-dialog' ) ).PreviewDialog,
} ) );

deviceDialogs.add( 'config', () => [
	{
		id: 'preview',
		label: __( 'Preview config', 'omobile' ),
		Dialog: PreviewDialog,
	},
] );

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
