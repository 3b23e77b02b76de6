import { column, feature, job, setting, step, table, z } from '#contract';
import { route } from '../access';

export const dailyUsageTable = table( {
	name: 'omobile_daily_usage',
	summary: 'How much of each daily limit is used.',
	columns: {
		kind: column.varchar( 20 ),
		/** The site's day that `used` is about. */
		date: column.date(),
		used: column.bigint().default( 0 ),
		/** For a limit on a table's rows: the last row that is in `used`. */
		last_id: column.bigint().default( 0 ),
		reached_on: column.date().nullable(),
	},
	primary: [ 'kind' ],
} );

export const knownNamesTable = table( {
	name: 'omobile_known_names',
	summary:
		'The event names, screens, versions and platforms that count under their own name.',
	columns: {
		kind: column.varchar( 20 ),
		/** Not the name itself, which may be personal and would outlive its erasure. */
		name_hash: column.char( 32 ),
	},
	primary: [ 'kind', 'name_hash' ],
} );

export const countDailyRecords = job( {
	hook: 'omobile_count_daily_records',
	summary: 'Counts the day’s new records against their daily limits.',
	every: 'minute',
	handler: 'DailyLimits\\RecordLimits::count',
} );

export const prepareDailyRecords = step( {
	on: 'install',
	summary: 'Adds the option that says which daily limits are used up.',
	handler: 'DailyLimits\\RecordLimits::add_option',
} );

export const DailyLimit = z.object( {
	kind: z.string(),
	limit: z.int(),
	consequence: z
		.string()
		.describe( 'What happened once it was reached, as a sentence.' ),
	used_today: z.int(),
	reached_on: z
		.string()
		.nullable()
		.describe( 'The last day on which it was reached, if within a week.' ),
} );

export const listDailyLimits = route( {
	summary: 'List the daily limits on what apps can create, and their use.',
	method: 'GET',
	path: '/admin/daily-limits',
	access: 'reader',
	output: z.array( DailyLimit ),
	handler: 'DailyLimits\\DailyLimits::all',
} );

export const dailyAmount = () => z.int().min( 1 ).max( 1_000_000_000 );

export const dailyVersions = setting( {
	name: 'omobile_daily_versions',
	group: 'Daily limits',
	label: 'New app versions a day',
	help: 'Further ones count as “other” in reports. Version rules, segments and pushes still see the real version.',
	schema: dailyAmount(),
	default: 200,
} );

export const dailyRecords = setting( {
	name: 'omobile_daily_records',
	group: 'Daily limits',
	label: 'Records of each kind a day',
	help: 'Events, sessions, active devices, crash reports and API log entries. Past it, signed-out apps are asked to send theirs on the next day.',
	schema: dailyAmount(),
	default: 5_000_000,
} );

export const dailyLimitsFeature = feature( {
	summary: 'Caps what signed-out apps can create in a day.',
	needs: [ 'calendar' ],
	tables: { dailyUsageTable, knownNamesTable },
	settings: {
		dailyVersions,
		dailyRecords,
	},
	routes: { listDailyLimits },
	jobs: { countDailyRecords },
	lifecycle: { prepareDailyRecords },
} );
