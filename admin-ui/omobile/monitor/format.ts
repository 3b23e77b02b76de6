import { __, sprintf } from '@wordpress/i18n';
import { formatNumber } from '#kit';

export const formatDuration = ( ms: number | null ): string =>
	/* translators: %s: a number of milliseconds. */
	ms === null ? '—' : sprintf( __( '%s ms', 'omobile' ), formatNumber( ms ) );

/** OMobile's own routes go without their namespace. */
export const shortPath = ( path: string ): string =>
	path.replace( /^\/omobile\/v1(?=\/)/, '' );

export const routeName = ( {
	method,
	route,
}: {
	method: string;
	route: string;
} ): string =>
	`${ method } ${ shortPath( route ) || __( '(no route)', 'omobile' ) }`;
