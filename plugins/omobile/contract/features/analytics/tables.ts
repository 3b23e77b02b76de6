import { Column, column, table } from '#contract';
import { slice } from '../telemetry';

/** Signed, because the roll-up also adds corrections. */
const total = () => new Column( 'bigint(20)' ).default( 0 );

const SLICE = [ 'date', 'platform', 'app_version', 'is_demo' ] as const;

export const telemetryRollupTable = table( {
	name: 'omobile_telemetry_rollup',
	summary: 'Events counted by day, platform, version and name.',
	columns: {
		...slice,
		event_name: column.varchar( 100 ).exact(),
		event_count: total(),
	},
	primary: [ ...SLICE, 'event_name' ],
	keys: { event_name: [ 'event_name' ] },
} );

export const screenRollupTable = table( {
	name: 'omobile_screen_rollup',
	summary: 'Screen views counted by day, platform, version and screen.',
	columns: {
		...slice,
		screen: column.varchar( 100 ).exact(),
		views: total(),
	},
	primary: [ ...SLICE, 'screen' ],
	keys: { screen: [ 'screen' ] },
} );

export const activityRollupTable = table( {
	name: 'omobile_activity_rollup',
	summary:
		'Active devices, sessions and events counted by day, platform and version.',
	columns: {
		...slice,
		active_devices: total(),
		sessions: total(),
		crashed_sessions: total(),
		/** Those whose length is known. */
		timed_sessions: total(),
		session_seconds: total(),
		events: total(),
	},
	primary: [ ...SLICE ],
	keys: { app_version: [ 'app_version' ] },
} );

export const retentionRollupTable = table( {
	name: 'omobile_retention_rollup',
	summary:
		'Of the devices first active on a day, how many were active some days later.',
	columns: { ...slice, days_later: column.int(), devices: total() },
	primary: [ ...SLICE, 'days_later' ],
} );
