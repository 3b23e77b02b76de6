import { __ } from '@wordpress/i18n';
import { Icon, comment } from '@wordpress/icons';
import { mountApp } from '#kit';

// Each feature adds its own tabs.
import.meta.glob( './*/register.ts', { eager: true } );

mountApp( {
	name: 'OForum',
	rootId: 'of-wrap',
	logo: <Icon icon={ comment } />,
	accent: { light: '#0369a1', dark: '#4cb5f0' },
	theme: { storageKey: 'of_admin_theme', darkClass: 'of-dark', on: 'root' },
	groups: {
		forum: __( 'Forum', 'oforum' ),
		moderation: __( 'Moderation', 'oforum' ),
		analytics: __( 'Analytics', 'oforum' ),
		system: __( 'System', 'oforum' ),
	},
} );
