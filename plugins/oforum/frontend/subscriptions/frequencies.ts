import { __ } from '@wordpress/i18n';
import type { Api } from '#oforum';

export type Frequency = Api[ 'subscribe' ][ 'output' ][ 'frequency' ];

export const frequencies = (): Record< Frequency, string > => ( {
	immediate: __( 'Mail me at once', 'oforum' ),
	daily: __( 'Daily digest', 'oforum' ),
	weekly: __( 'Weekly digest', 'oforum' ),
	none: __( 'Bell only, no mail', 'oforum' ),
} );
