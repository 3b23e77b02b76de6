import { __ } from '@wordpress/i18n';
import { Icon, mobile } from '@wordpress/icons';
import { mountApp } from '#kit';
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
	groups: {
		overview: __( 'Overview', 'omobile' ),
		app: __( 'App', 'omobile' ),
		push: __( 'Push', 'omobile' ),
		backend: __( 'Backend', 'omobile' ),
		monitoring: __( 'Monitoring', 'omobile' ),
		auth: __( 'Auth', 'omobile' ),
		system: __( 'System', 'omobile' ),
	},
} );
