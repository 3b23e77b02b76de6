import { __ } from '@wordpress/i18n';
import { postActions } from '../lists';

postActions.add( 'reports', ( { id, can } ) => [
	can.includes( 'report' ) && {
		id: 'report',
		order: 50,
		label: __( 'Report…', 'oforum' ),
		run: async () => ( await import( './dialogs' ) ).reportPost( id ),
	},
] );
