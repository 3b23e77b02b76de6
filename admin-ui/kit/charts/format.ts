import { locale } from '../locale';

export const formatNumber = ( value: number ): string =>
	value.toLocaleString( locale(), { maximumFractionDigits: 1 } );

/** 12.5 is 12.5%. */
export const formatPercent = ( value: number ): string =>
	( value / 100 ).toLocaleString( locale(), {
		style: 'percent',
		maximumFractionDigits: 2,
	} );

/** A `YYYY-MM-DD` day of the site, which the browser's time zone must not shift. */
export const formatDay = ( day: string ): string =>
	new Date( `${ day }T00:00:00Z` ).toLocaleDateString( locale(), {
		month: 'short',
		day: 'numeric',
		timeZone: 'UTC',
	} );

const UNITS = [
	[ 'day', 86_400 ],
	[ 'hour', 3_600 ],
	[ 'minute', 60 ],
] as const;

/** A length of time in its largest unit. */
export function formatSeconds( seconds: number ): string {
	const [ unit, size ] = UNITS.find(
		( [ , least ] ) => seconds >= least
	) ?? [ 'second', 1 ];

	return ( seconds / size ).toLocaleString( locale(), {
		style: 'unit',
		unit,
		unitDisplay: 'short',
		maximumFractionDigits: 1,
	} );
}
