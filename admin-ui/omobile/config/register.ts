import { __ } from '@wordpress/i18n';
import { lazy } from 'react';
import { adminTabs } from '#kit';
import { demoKinds } from '../demo/kinds';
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

demoKinds.add( 'config', () => [
	{ id: 'flags', label: __( 'Flags', 'omobile' ), tab: 'flags', order: 60 },
	{
		id: 'remote_config',
		label: __( 'Config values', 'omobile' ),
		tab: 'remote-config',
		order: 70,
	},
] );
