import { expect, test } from 'vitest';
import type { AnalyticsTotals } from '#omobile';
import { hasSoundBase } from './comparison';

const month = ( daysUsed: number, previous: Partial< AnalyticsTotals > ) => ( {
	days: Array( 30 ).fill( {} ),
	previous_days_used: daysUsed,
	previous: previous as AnalyticsTotals,
} );

test.each( [
	[ 'a full month', 'sessions', month( 30, { sessions: 500 } ), true ],
	[ 'weekdays only', 'sessions', month( 21, { sessions: 500 } ), true ],
	[ 'half a month', 'sessions', month( 15, { sessions: 500 } ), false ],
	[ 'a handful', 'new_devices', month( 30, { new_devices: 3 } ), false ],
	[ 'a share', 'crash_free_pct', month( 30, { crash_free_pct: 99 } ), false ],
	[
		'the mean of few sessions',
		'avg_session_seconds',
		month( 30, { sessions: 5, avg_session_seconds: 300 } ),
		false,
	],
	[
		'the mean of many short sessions',
		'avg_session_seconds',
		month( 30, { sessions: 500, avg_session_seconds: 9 } ),
		true,
	],
] as const )( 'a percentage against %s', ( _, figure, periods, expected ) => {
	expect( hasSoundBase( figure, periods ) ).toBe( expected );
} );
