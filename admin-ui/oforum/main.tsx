import { __ } from '@wordpress/i18n';
import { Icon, comment } from '@wordpress/icons';
import { mountApp } from '#kit';
import { WaitingBadge } from './moderation/waiting-badge';

mountApp( {
	name: 'OForum',
	rootId: 'of-wrap',
	logo: <Icon icon={ comment } />,
	accent: { light: '#0369a1', dark: '#4cb5f0' },
	theme: { storageKey: 'of_admin_theme', darkClass: 'of-dark', on: 'root' },
	groups: [
		{
			label: __( 'Forum', 'oforum' ),
			tabs: [
				{
					id: 'dashboard',
					label: __( 'Dashboard', 'oforum' ),
					load: () => import( './analytics/dashboard-tab' ),
				},
				{
					id: 'rooms',
					label: __( 'Rooms', 'oforum' ),
					load: () => import( './rooms/rooms-tab' ),
				},
				{
					id: 'threads',
					label: __( 'Threads', 'oforum' ),
					load: () => import( './threads/threads-tab' ),
				},
			],
		},
		{
			label: __( 'Moderation', 'oforum' ),
			tabs: [
				{
					id: 'moderation',
					label: __( 'Moderation', 'oforum' ),
					load: () => import( './moderation/moderation-tab' ),
					Badge: WaitingBadge,
				},
			],
		},
		{
			label: __( 'Analytics', 'oforum' ),
			tabs: [
				{
					id: 'analytics',
					label: __( 'Analytics', 'oforum' ),
					load: () => import( './analytics/analytics-tab' ),
				},
			],
		},
		{
			label: __( 'System', 'oforum' ),
			tabs: [
				{
					id: 'settings',
					label: __( 'Settings', 'oforum' ),
					load: () => import( './admin/settings-tab' ),
				},
				{
					id: 'import',
					label: __( 'Import', 'oforum' ),
					load: () => import( './import/import-tab' ),
				},
			],
		},
	],
} );
