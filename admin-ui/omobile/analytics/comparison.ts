import type { Activity, AnalyticsTotals } from '#omobile';

/** Below this, a handful more or fewer would read as a landslide. */
const SMALLEST_BASE = 20;
/** An app that is used only on weekdays reaches this; one that launched half-way through the period does not. */
const LEAST_SHARE_OF_DAYS = 2 / 3;

type Periods = Pick< Activity, 'previous' | 'previous_days_used' > & {
	days: unknown[];
};

/** Whether a figure's change may be given as a percentage of the period before. */
export function hasSoundBase(
	figure: keyof AnalyticsTotals,
	{ days, previous, previous_days_used }: Periods
): boolean {
	// A percentage of a percentage misleads.
	if ( figure.endsWith( '_pct' ) ) {
		return false;
	}
	const base =
		figure === 'avg_session_seconds'
			? previous.sessions
			: previous[ figure ];

	return (
		( base ?? 0 ) >= SMALLEST_BASE &&
		previous_days_used >= days.length * LEAST_SHARE_OF_DAYS
	);
}
