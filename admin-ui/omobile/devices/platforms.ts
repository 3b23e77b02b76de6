import { __ } from '@wordpress/i18n';
import type { Platform } from '#omobile';

export const PLATFORMS: Record< Platform, string > = {
	ios: 'iOS',
	android: 'Android',
	web: __( 'Web', 'omobile' ),
};
