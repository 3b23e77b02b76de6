import { __ } from '@wordpress/i18n';
import { formatPercent, formatSeconds } from '#kit';
import type { Platform } from '#omobile';
import { PLATFORMS } from '../devices/platforms';

export const platformName = ( platform: string ): string =>
	PLATFORMS[ platform as Platform ] ?? __( 'Unknown', 'omobile' );

export const versionName = ( version: string ): string =>
	version || __( 'Unknown', 'omobile' );

export const percentOrDash = ( value: number | null ): string =>
	value === null ? '—' : formatPercent( value );

export const secondsOrDash = ( value: number | null ): string =>
	value === null ? '—' : formatSeconds( value );
