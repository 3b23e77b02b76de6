import { locale } from '../locale';

const UNITS: [ Intl.RelativeTimeFormatUnit, number ][] = [
	[ 'day', 86_400 ],
	[ 'hour', 3_600 ],
	[ 'minute', 60 ],
];
const RELATIVE_FOR = 7 * 86_400;

/** "3 hours ago" within a week of now, else the date. The tooltip has the exact time. */
export function Time( { value }: { value: string | null } ) {
	if ( ! value ) {
		return <span className="kit-muted">—</span>;
	}
	const date = new Date( value );
	const seconds = ( date.getTime() - Date.now() ) / 1000;
	const [ unit, length ] = UNITS.find(
		( [ , size ] ) => Math.abs( seconds ) >= size
	) ?? [ 'second', Infinity ];

	return (
		<time
			dateTime={ value }
			title={ date.toLocaleString( locale(), {
				dateStyle: 'medium',
				timeStyle: 'long',
			} ) }
		>
			{ Math.abs( seconds ) < RELATIVE_FOR
				? new Intl.RelativeTimeFormat( locale(), {
						numeric: 'auto',
					} ).format( Math.round( seconds / length ), unit )
				: date.toLocaleDateString( locale(), { dateStyle: 'medium' } ) }
		</time>
	);
}
