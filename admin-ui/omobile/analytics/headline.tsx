import { __, sprintf } from '@wordpress/i18n';
import { formatNumber, formatPercent, Stat, Stats } from '#kit';
import type { Activity, AnalyticsTotals } from '#omobile';
import { percentOrDash, secondsOrDash } from './labels';

const changedBy = ( amount: string ) => [
	/* translators: %s: a percentage. */
	sprintf( __( 'Up %s', 'omobile' ), amount ),
	/* translators: %s: a percentage. */
	sprintf( __( 'Down %s', 'omobile' ), amount ),
];

const comparedWith = ( earlier: string ) => [
	/* translators: %s: a percentage. */
	sprintf( __( 'Up from %s', 'omobile' ), earlier ),
	/* translators: %s: a percentage. */
	sprintf( __( 'Down from %s', 'omobile' ), earlier ),
];

function Trend( {
	now,
	before,
	isShare,
}: {
	now: number | null;
	before: number | null;
	/** A share is compared by naming the earlier one: a percentage of a percentage misleads. */
	isShare?: boolean;
} ) {
	if ( now === null || ! before ) {
		return __( 'No earlier figure', 'omobile' );
	}
	if ( now === before ) {
		return __( 'No change', 'omobile' );
	}
	const amount = formatPercent(
		isShare
			? before
			: Math.round( Math.abs( now / before - 1 ) * 1000 ) / 10
	);
	const [ rise, fall ] = isShare
		? comparedWith( amount )
		: changedBy( amount );

	return (
		<span
			className={ `om-trend ${ now > before ? 'is-up' : 'is-down' }` }
			title={ __( 'Compared with the period before', 'omobile' ) }
		>
			{ now > before ? rise : fall }
		</span>
	);
}

/** A period's totals, each compared with the period before. */
export function Headline( { totals, previous }: Activity ) {
	const stat = (
		figure: keyof AnalyticsTotals,
		label: string,
		format = ( value: number | null ) => formatNumber( value ?? 0 )
	) => (
		<Stat
			label={ label }
			value={ format( totals[ figure ] ) }
			note={
				<Trend
					now={ totals[ figure ] }
					before={ previous[ figure ] }
					isShare={ figure.endsWith( '_pct' ) }
				/>
			}
		/>
	);

	return (
		<Stats>
			{ stat( 'avg_active_devices', __( 'Active a day', 'omobile' ) ) }
			{ stat( 'new_devices', __( 'New devices', 'omobile' ) ) }
			{ stat( 'sessions', __( 'Sessions', 'omobile' ) ) }
			{ stat(
				'avg_session_seconds',
				__( 'Mean session', 'omobile' ),
				secondsOrDash
			) }
			{ stat(
				'crash_free_pct',
				__( 'Crash-free sessions', 'omobile' ),
				percentOrDash
			) }
			{ stat( 'events', __( 'Events', 'omobile' ) ) }
		</Stats>
	);
}
