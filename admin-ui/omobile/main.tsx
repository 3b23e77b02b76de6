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
			label: __( 'Overview', 'omobile' ),
			tabs: [
				{
					id: 'dashboard',
					label: __( 'Dashboard', 'omobile' ),
					load: () => import( './analytics/dashboard-tab' ),
				},
				{
					id: 'setup',
					label: __( 'Setup', 'omobile' ),
					load: () => import( './onboarding/setup-tab' ),
				},
			],
		},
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
					id: 'analytics',
					label: __( 'Analytics', 'omobile' ),
					load: () => import( './analytics/analytics-tab' ),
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
			label: __( 'Monitoring', 'omobile' ),
			tabs: [
				{
					id: 'monitor',
					label: __( 'API Monitor', 'omobile' ),
					load: () => import( './monitor/monitor-tab' ),
				},
				{
					id: 'crashes',
					label: __( 'Crashes', 'omobile' ),
					load: () => import( './crashes/crashes-tab' ),
				},
				{
					id: 'telemetry',
					label: __( 'Telemetry', 'omobile' ),
					load: () => import( './telemetry/telemetry-tab' ),
				},
				{
					id: 'content-health',
					label: __( 'Content Health', 'omobile' ),
					load: () => import( './content-health/content-health-tab' ),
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
				{
					id: 'demo',
					label: __( 'Demo', 'omobile' ),
					load: () => import( './demo/demo-tab' ),
				},
				{
					id: 'diagnostics',
					label: __( 'Diagnostics', 'omobile' ),
					load: () => import( './diagnostics/diagnostics-tab' ),
				},
				{
					id: 'sdk',
					label: __( 'SDK Docs', 'omobile' ),
					load: () => import( './sdk/sdk-tab' ),
				},
			],
		},
	],
} );
