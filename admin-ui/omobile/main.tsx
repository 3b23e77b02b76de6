import { Icon, mobile } from '@wordpress/icons';
import { boot, mountApp, type App } from '#kit';
import './parts/parts.css';

// Each feature adds its own tabs.
import.meta.glob( './*/register.ts', { eager: true } );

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
	// From src/core/Admin/Page.php, which also lists them in wp-admin's menu.
	groups: boot.data.groups as App[ 'groups' ],
} );
