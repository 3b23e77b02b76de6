import { __ } from '@wordpress/i18n';
import { Icon, mobile } from '@wordpress/icons';
import { mountApp } from '#kit';

mountApp( {
	name: 'OMobile',
	rootId: 'omobile-wrap',
	logo: <Icon icon={ mobile } />,
	accent: { light: '#4f46e5', dark: '#6d66f5' },
	theme: {
		storageKey: 'omobile_theme',
		darkClass: 'omobile-dark',
		on: 'body',
	},
	groups: [
		{
			label: __( 'System', 'omobile' ),
			tabs: [
				{
					id: 'settings',
					label: __( 'Settings', 'omobile' ),
					load: () => import( './admin/settings-tab' ),
				},
			],
		},
	],
} );
