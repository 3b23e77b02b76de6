import { __, sprintf } from '@wordpress/i18n';
import { formatNumber, formatPercent, Stat, Stats } from '#kit';
import type { Activity, AnalyticsTotals } from '#omobile';
import { hasSoundBase } from './comparison';
import { percentOrDash, secondsOrDash } from './labels';

const changedBy = ( amount: string ) => [
	/* translators: %s: a percentage. */
	sprintf( __( 'Up %s', 'omobile' ), amount ),
	/* translators: %s: a percentage. */
	sprintf( __( 'Down %s', 'omobile' ), amount ),
];

const comparedWith = ( earlier: string ) => [
	/* translators: %s: the earlier figure. */
	sprintf( __( 'Up from %s', 'omobile' ), earlier ),
	/* translators: %s: the earlier figure. */
	sprintf( __( 'Down from %s', 'omobile' ), earlier ),
];

function Trend( {
	now,
	before,
	format,
	asPercentage,
}: {
	now: number | null;
	before: number | null;
	format: ( value: number ) => string;
	/** Otherwise the earlier figure is named. */
	asPercentage: boolean;
} ) {
	if ( now === null || ! before ) {
		return __( 'No earlier figure', 'omobile' );
	}
	// As shown, or "4 min" could be "Down from 4 min".
	if ( format( now ) === format( before ) ) {
		return __( 'No change', 'omobile' );
	}
	const percent = Math.round( Math.abs( now / before - 1 ) * 1000 ) / 10;
	const [ rise, fall ] = asPercentage
		? changedBy( formatPercent( percent ) )
		: comparedWith( format( before ) );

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
export function Headline( activity: Activity ) {
	const { totals, previous } = activity;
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
					format={ format }
					asPercentage={ hasSoundBase( figure, activity ) }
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
