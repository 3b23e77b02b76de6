import { __ } from '@wordpress/i18n';
import type { Input } from '../kit';

export type Reason = Input< 'fileReport' >[ 'reason' ];

export const reasons = (): Record< Reason, string > => ( {
	spam: __( 'Spam', 'oforum' ),
	offensive: __( 'Offensive', 'oforum' ),
	misinformation: __( 'Misinformation', 'oforum' ),
	'off-topic': __( 'Off-topic', 'oforum' ),
	other: __( 'Something else', 'oforum' ),
} );
