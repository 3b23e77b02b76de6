import { __ } from '@wordpress/i18n';
import { Icon, mobile } from '@wordpress/icons';
import { mountApp } from '#kit';
import './parts/parts.css';

mountApp( {
	name: 'OMobile',
	rootId: 'omobile-wrap',
	logo: <Icon icon={ mobile } />,
	accent: { light: '#4f46e5', dark: '#8b86ff' },
	theme: {
		storageKey: 'omobile_theme',
		darkClass: 'omobile-dark',
		on: 'body',
	},
	groups: [
		{
			label: __( 'App', 'omobile' ),
			tabs: [
				{
					id: 'devices',
					label: __( 'Devices', 'omobile' ),
					load: () => import( './devices/devices-tab' ),
				},
				{
					id: 'segments',
					label: __( 'Segments', 'omobile' ),
					load: () => import( './segments/segments-tab' ),
				},
				{
					id: 'versions',
					label: __( 'Versions', 'omobile' ),
					load: () => import( './versions/versions-tab' ),
				},
			],
		},
		{
			label: __( 'Push', 'omobile' ),
			tabs: [
				{
					id: 'push',
					label: __( 'Push', 'omobile' ),
					load: () => import( './push/push-tab' ),
				},
				{
					id: 'announcements',
					label: __( 'Announcements', 'omobile' ),
					load: () => import( './announcements/announcements-tab' ),
				},
			],
		},
		{
			label: __( 'Backend', 'omobile' ),
			tabs: [
				{
					id: 'flags',
					label: __( 'Flags', 'omobile' ),
					load: () => import( './config/flags-tab' ),
				},
				{
					id: 'remote-config',
					label: __( 'Remote Config', 'omobile' ),
					load: () => import( './config/remote-config-tab' ),
				},
			],
		},
		{
			label: __( 'Auth', 'omobile' ),
			tabs: [
				{
					id: 'auth',
					label: __( 'Auth', 'omobile' ),
					load: () => import( './auth/auth-tab' ),
				},
				{
					id: 'api-keys',
					label: __( 'API Keys', 'omobile' ),
					load: () => import( './api-keys/api-keys-tab' ),
				},
				{
					id: 'audit',
					label: __( 'Audit Log', 'omobile' ),
					load: () => import( './audit/audit-tab' ),
				},
			],
		},
		{
			label: __( 'System', 'omobile' ),
			tabs: [
				{
					id: 'settings',
					label: __( 'Settings', 'omobile' ),
					load: () => import( './admin/settings-tab' ),
				},
				{
					id: 'webhooks',
					label: __( 'Webhooks', 'omobile' ),
					load: () => import( './webhooks/webhooks-tab' ),
				},
				{
					id: 'snapshots',
					label: __( 'Snapshots', 'omobile' ),
					load: () => import( './snapshots/snapshots-tab' ),
				},
			],
		},
	],
} );
