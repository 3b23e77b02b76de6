import {
	action,
	column,
	feature,
	filter,
	onAction,
	onFilter,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../../access';

export * from './content';

export const pushDriversTable = table( {
	name: 'omobile_push_drivers',
	summary:
		'Each push provider’s encrypted credentials, and whether it is paused.',
	columns: {
		driver: column.varchar( 4 ),
		credentials: column.text().nullable(),
		/** Stands for the credentials that the columns below are about. */
		fingerprint: column.varchar( 64 ).default( '' ),
		/** A message has got through with them. */
		proven: column.bool().default( 0 ),
		paused_at: column.datetime().nullable(),
		reason: column.varchar( 64 ).default( '' ),
		detail: column.varchar( 500 ).default( '' ),
		resting_until: column.datetime().nullable(),
		/** Encrypted, and shared by all processes: APNs objects to a new one more than every 20 minutes. */
		bearer: column.text().nullable(),
		bearer_at: column.datetime().nullable(),
	},
	primary: [ 'driver' ],
	row: z.object( {
		credentials: z.string(),
		fingerprint: z.string(),
		proven: z.boolean(),
		paused_at: z.string().nullable(),
		reason: z.string(),
		detail: z.string(),
		resting_until: z.string().nullable(),
		bearer: z.string(),
		bearer_at: z.string().nullable(),
	} ),
} );

export const PushDriverName = z.enum( [ 'fcm', 'apns', 'expo' ] );

export const PushDriver = z.object( {
	driver: PushDriverName,
	label: z.string(),
	status: z.enum( [ 'ready', 'not_set_up', 'unusable', 'paused' ] ),
	problem: z.string().describe( 'The cause and the remedy, or empty.' ),
	paused_at: timestamp().nullable(),
	waiting: z.int().describe( 'Messages in the queue for this driver.' ),
	saved: z.boolean().describe( 'Whether the database holds credentials.' ),
	constants: z
		.array( z.string() )
		.describe( 'The fields that wp-config.php sets.' ),
	details: z
		.object( {
			project_id: z.string(),
			client_email: z.string(),
			key_id: z.string(),
			team_id: z.string(),
			bundle_id: z.string(),
			environment: z.string(),
		} )
		.partial()
		.describe( 'The parts that are not secret.' ),
} );

const byDriver = z.object( { driver: PushDriverName } );

export const listPushDrivers = route( {
	summary: 'List the push drivers with their state. No secret is sent.',
	method: 'GET',
	path: '/admin/push-drivers',
	access: 'reader',
	output: z.array( PushDriver ),
	handler: 'PushDrivers\\DriverRoutes::index',
} );

export const savePushCredentials = route( {
	summary:
		'Check a driver’s credentials with its provider, and save them. A field that is left out or empty keeps its value.',
	method: 'PUT',
	path: '/admin/push-drivers/{driver}',
	access: 'manager',
	input: byDriver.extend( {
		service_account: text( 16_000 )
			.optional()
			.describe( 'FCM: the JSON file.' ),
		key: text( 16_000 ).optional().describe( 'APNs: the .p8 file.' ),
		key_id: text( 100 ).optional(),
		team_id: text( 100 ).optional(),
		bundle_id: text( 255 ).optional(),
		environment: text( 20 )
			.optional()
			.describe( 'APNs: `production` or `sandbox`.' ),
		access_token: text( 500 )
			.optional()
			.describe( 'Expo: needed only with push security.' ),
	} ),
	output: PushDriver.extend( {
		unchecked: z
			.string()
			.nullable()
			.describe( 'Why the provider could not be asked.' ),
	} ),
	limits: { rate: { requests: 20, seconds: 60, per: 'caller' } },
	handler: 'PushDrivers\\DriverRoutes::save',
} );

export const removePushCredentials = route( {
	summary: 'Delete a driver’s saved credentials.',
	method: 'DELETE',
	path: '/admin/push-drivers/{driver}',
	access: 'manager',
	input: byDriver,
	handler: 'PushDrivers\\Credentials\\Credentials::remove',
} );

export const resumePushDriver = route( {
	summary: 'Let a paused driver send again.',
	method: 'POST',
	path: '/admin/push-drivers/{driver}/resume',
	access: 'manager',
	input: byDriver,
	output: PushDriver,
	handler: 'PushDrivers\\DriverRoutes::resume',
} );

export const pushDriversFeature = feature( {
	summary: 'Speaks to APNs, FCM and Expo, and keeps their credentials.',
	needs: [ 'access', 'audit', 'diagnostics', 'outbound' ],
	tables: { pushDriversTable },
	routes: {
		listPushDrivers,
		savePushCredentials,
		removePushCredentials,
		resumePushDriver,
	},
	listens: {
		mail_paused_driver: onAction(
			'omobile_push_driver_paused',
			'PushDrivers\\Alerts::mail'
		),
		show_paused_driver: onAction(
			'admin_notices',
			'PushDrivers\\Alerts::show_notice'
		),
		name_lasting_driver_changes: onFilter(
			'omobile_lasting_changes',
			'PushDrivers\\Alerts::add_lasting_changes'
		),
		add_driver_checks: onFilter(
			'omobile_health_checks',
			'PushDrivers\\DriverChecks::register',
			{ priority: 20 }
		),
	},
	fires: {
		omobile_push_driver_paused: action(
			'Fires when a fault in its credentials or settings has paused a driver.',
			{
				driver: '`fcm`, `apns` or `expo`.',
				problem: 'The cause and the remedy.',
			}
		),
		omobile_push_endpoint: filter( 'Filters a push provider’s base URL.', {
			base_url: 'Such as `https://fcm.googleapis.com`.',
			driver: '`fcm`, `apns` or `expo`.',
		} ),
	},
} );
