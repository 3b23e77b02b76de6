import { _n, sprintf } from '@wordpress/i18n';

/** Options whose values are `days-7` and the like. As bare numbers they would sort ahead of a select's other options. */
export const durations = (): Record< string, string > =>
	Object.fromEntries(
		[ 1, 3, 7, 30, 90, 365 ].map( ( days ) => [
			`days-${ days }`,
			/* translators: %d: a number of days. */
			sprintf( _n( 'For %d day', 'For %d days', days, 'oforum' ), days ),
		] )
	);

/** Undefined for an option that is no duration. */
export function endOf( option: string ): string | undefined {
	const days = Number( option.split( 'days-' )[ 1 ] );

	return days
		? new Date( Date.now() + days * 86_400_000 ).toISOString()
		: undefined;
}
