import { column, id, json, table, timestamp, z } from '#contract';

/** Every figure is kept by these. `date` is the day in the site's time zone. */
export const slice = {
	date: column.date(),
	platform: column.varchar( 20 ).default( '' ),
	app_version: column.varchar( 50 ).default( '' ),
	is_demo: column.bool().default( 0 ),
};
export const sessionsTable = table( {
	name: 'omobile_sessions',
	summary: 'App sessions.',
	columns: {
		id: column.id(),
		session_id: column.char( 36 ),
		/** Empty for a session that a Sentry SDK reported. */
		install_id: column.char( 36 ),
		user_id: column.bigint().default( 0 ),
		...slice,
		/** Null, like `started_at`, while only its end, events or crash have arrived. */
		date: column.date().nullable(),
		status: column.varchar( 10 ).default( 'open' ),
		started_at: column.datetime().nullable(),
		last_active_at: column.datetime(),
		ended_at: column.datetime().nullable(),
		seconds: column.int().nullable(),
		crashed: column.bool().default( 0 ),
		revision: column.int().default( 0 ),
		/** What the roll-up has counted of it so far. */
		counted: column.bool().default( 0 ),
		counted_crashed: column.bool().default( 0 ),
		counted_seconds: column.int().nullable(),
		rolled_up: column.bool().default( 0 ),
		created_at: column.datetime(),
	},
	unique: { install_session: [ 'install_id', 'session_id' ] },
	keys: {
		user_id: [ 'user_id' ],
		status: [ 'status', 'last_active_at' ],
		rolled_up: [ 'rolled_up', 'created_at' ],
	},
	personal: {
		knownBy: { user_id: 'user', install_id: 'install' },
		exported: {
			group: 'sessions',
			title: 'App sessions',
			labels: {
				install_id: 'Install id',
				app_version: 'App version',
				started_at: 'Started',
				ended_at: 'Ended',
			},
		},
		onErase: 'delete',
	},
} );

export const TelemetryEvent = z.object( {
	id: id(),
	name: z.string(),
	properties: json(),
	install_id: z.string(),
	session_id: z.string(),
	user_id: id().nullable(),
	user_name: z.string(),
	platform: z.string(),
	app_version: z.string(),
	is_demo: z.boolean(),
	occurred_at: timestamp(),
	received_at: timestamp(),
} );

export const telemetryTable = table( {
	name: 'omobile_telemetry',
	summary: 'Raw events.',
	columns: {
		id: column.id(),
		install_id: column.char( 36 ),
		event_id: column.varchar( 64 ).exact().nullable(),
		session_id: column.char( 36 ).default( '' ),
		user_id: column.bigint().default( 0 ),
		...slice,
		event_name: column.varchar( 100 ).exact().as( 'name' ),
		screen: column.varchar( 100 ).exact().default( '' ),
		properties: column.text().nullable().json(),
		occurred_at: column.datetime(),
		rolled_up: column.bool().default( 0 ),
		created_at: column.datetime().as( 'received_at' ),
	},
	unique: { install_event: [ 'install_id', 'event_id' ] },
	keys: {
		user_id: [ 'user_id' ],
		event_name: [ 'event_name' ],
		rolled_up: [ 'rolled_up', 'created_at' ],
	},
	row: TelemetryEvent.omit( { user_name: true } ),
	personal: {
		knownBy: { user_id: 'user', install_id: 'install' },
		exported: {
			group: 'events',
			title: 'App events',
			labels: {
				install_id: 'Install id',
				app_version: 'App version',
				event_name: 'Event',
				properties: 'Properties',
				occurred_at: 'When',
			},
		},
		onErase: 'delete',
	},
} );

export const activeDaysTable = table( {
	name: 'omobile_active_days',
	summary: 'The days on which each install was used.',
	columns: {
		id: column.id(),
		install_id: column.char( 36 ),
		...slice,
		/** 2 marks an install's first day, once pruning has passed it. */
		rolled_up: column.bool().default( 0 ),
	},
	unique: { install_day: [ 'install_id', 'date' ] },
	keys: { rolled_up: [ 'rolled_up', 'date' ] },
	personal: {
		knownBy: { install_id: 'install' },
		exported: {
			group: 'active_days',
			title: 'Days the app was used',
			labels: {
				install_id: 'Install id',
				date: 'Day',
				app_version: 'App version',
			},
		},
		onErase: 'delete',
	},
} );
