import {
	action,
	column,
	feature,
	id,
	job,
	onFilter,
	paging,
	setting,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { demoCounts } from './demo';
import { dailyAmount } from './daily-limits';

export const deviceDays = setting( {
	name: 'omobile_device_days',
	group: 'Retention',
	label: 'Days to keep a device that is no longer seen',
	help: '0 keeps every device. A deleted device gets no pushes until its app registers again.',
	schema: z.int().min( 0 ).max( 3650 ),
	default: 0,
} );

export const Device = z.object( {
	id: id(),
	install_id: z.string(),
	user_id: id().nullable(),
	user_name: z.string(),
	platform: z.string(),
	app_version: z.string(),
	os_version: z.string(),
	device_model: z.string(),
	locale: z.string(),
	timezone: z.string(),
	has_push_token: z.boolean(),
	push_provider: z.string(),
	apns_environment: z.string(),
	is_active: z.boolean(),
	is_demo: z.boolean(),
	created_at: timestamp(),
	last_seen_at: timestamp(),
} );

export const devicesTable = table( {
	name: 'omobile_devices',
	summary: 'One row for each install of the app.',
	columns: {
		id: column.id(),
		install_id: column.char( 36 ),
		user_id: column.bigint().default( 0 ),
		platform: column.varchar( 20 ).default( '' ),
		app_version: column.varchar( 50 ).default( '' ),
		app_version_key: column.varchar( 191 ).default( '' ),
		os_version: column.varchar( 100 ).default( '' ),
		os_version_key: column.varchar( 191 ).default( '' ),
		device_model: column.varchar( 100 ).default( '' ),
		push_token: column.text().nullable(),
		push_token_hash: column.char( 64 ).nullable(),
		push_token_at: column.datetime().nullable(),
		push_provider: column.varchar( 10 ).default( '' ),
		apns_environment: column.varchar( 10 ).default( '' ),
		locale: column.varchar( 64 ).default( '' ),
		timezone: column.varchar( 64 ).default( '' ),
		is_active: column.bool().default( 1 ),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
		last_seen_at: column.datetime(),
	},
	unique: {
		install_id: [ 'install_id' ],
		push_token_hash: [ 'push_token_hash' ],
	},
	keys: {
		user_id: [ 'user_id' ],
		last_seen_at: [ 'last_seen_at' ],
		platform_version: [ 'platform', 'app_version' ],
	},
	row: Device.omit( { user_name: true, has_push_token: true } ),
	retention: {
		column: 'last_seen_at',
		days: deviceDays,
		where: { is_demo: 0 },
	},
	personal: {
		knownBy: { install_id: 'install' },
		exported: {
			group: 'devices',
			title: 'App devices',
			labels: {
				install_id: 'Install id',
				platform: 'Platform',
				app_version: 'App version',
				os_version: 'OS version',
				device_model: 'Model',
				locale: 'Locale',
				timezone: 'Time zone',
				push_token: 'Push token',
				created_at: 'Recorded',
				last_seen_at: 'Last seen',
			},
		},
		// They go in the erasure’s last step: see DevicePrivacy.
		onErase: 'keep',
	},
} );

export const pruneDevices = job( {
	hook: 'omobile_prune_devices',
	summary:
		'Deletes devices that are no longer seen, if the owner has set it.',
	every: 'hourly',
	handler: 'Tables\\DevicesTable::prune',
} );

export const Platform = z.enum( [ 'ios', 'android', 'web' ] );

/** What an app says about itself. A field that is left out keeps its value. */
export const DeviceInput = z
	.object( {
		platform: Platform,
		app_version: text( 50 ),
		version: text( 50 ).describe( 'Another name for `app_version`.' ),
		// React Native gives Android's as a number.
		os_version: z.union( [ text( 100 ), z.number() ] ),
		device_model: text( 100 ),
		model: text( 100 ).describe( 'Another name for `device_model`.' ),
		locale: text( 64 ),
		timezone: text( 64 ),
		push_token: text( 4096 ).describe(
			'An empty string removes the token.'
		),
		push_provider: z.enum( [ 'fcm', 'apns', 'expo' ] ),
		apns_environment: z.enum( [ 'production', 'sandbox' ] ),
	} )
	.partial();

export const registerDevice = route( {
	summary: 'Register this install, or update what is known about it.',
	method: 'POST',
	path: '/devices/register',
	access: 'install',
	input: DeviceInput.extend( {
		signed_out: z
			.boolean()
			.optional()
			.describe(
				'Takes the user off the device after a logout that did not reach the site. Ignored with an access token.'
			),
	} ),
	output: Device.omit( { user_id: true, user_name: true } ),
	limits: {
		bodyBytes: 16 * 1024,
		rate: { requests: 600, seconds: 60, per: 'address' },
	},
	handler: 'Devices\\DeviceRoutes::register',
} );

export const listDevices = route( {
	summary: 'List devices, most recently seen first.',
	method: 'GET',
	path: '/admin/devices',
	access: 'reader',
	input: z.object( {
		...paging(),
		search: text( 100 ).default( '' ),
		platform: Platform.optional(),
		segment_id: id().optional(),
		user_id: id().optional(),
	} ),
	output: z.array( Device ),
	paged: true,
	handler: 'Devices\\DeviceRoutes::index',
} );

export const getDevice = route( {
	summary: 'Get a device.',
	method: 'GET',
	path: '/admin/devices/{id}',
	access: 'reader',
	input: z.object( { id: id() } ),
	output: Device,
	handler: 'Devices\\Devices::get',
} );

export const createDevice = route( {
	summary: 'Add a device by hand.',
	method: 'POST',
	path: '/admin/devices',
	access: 'manager',
	input: DeviceInput.extend( {
		install_id: text( 64 ).min( 1 ),
		is_active: z.boolean().optional(),
	} ),
	output: Device,
	status: 201,
	handler: 'Devices\\Devices::create',
} );

export const updateDevice = route( {
	summary: 'Change the given fields of a device.',
	method: 'PUT',
	path: '/admin/devices/{id}',
	access: 'manager',
	input: DeviceInput.extend( {
		id: id(),
		is_active: z.boolean().optional(),
	} ),
	output: Device,
	handler: 'Devices\\Devices::update',
} );

export const deleteDevice = route( {
	summary: 'Delete a device. It comes back if the app registers again.',
	method: 'DELETE',
	path: '/admin/devices/{id}',
	access: 'manager',
	input: z.object( { id: id() } ),
	handler: 'Devices\\Devices::delete',
} );

export const dailyDevices = setting( {
	name: 'omobile_daily_devices',
	group: 'Daily limits',
	label: 'New signed-out devices a day',
	help: 'Further ones can register once they sign in, or on the next day. Raise this before a large launch.',
	schema: dailyAmount(),
	default: 20_000,
} );

export const devicesFeature = feature( {
	summary: 'The installs of the app, and whose they are.',
	needs: [ 'access', 'audit', 'daily-limits', 'demo', 'privacy' ],
	tables: { devicesTable },
	settings: { dailyDevices, deviceDays },
	routes: {
		registerDevice,
		listDevices,
		getDevice,
		createDevice,
		updateDevice,
		deleteDevice,
	},
	jobs: { pruneDevices },
	addsFields: [ demoCounts.add( { devices: z.int() } ) ],
	listens: {
		add_demo_devices: onFilter(
			'omobile_demo_sets',
			'Devices\\DemoDevices::register',
			{ priority: 10 }
		),
		add_device_limits: onFilter(
			'omobile_daily_limits',
			'Devices\\DeviceLimits::add_limits',
			{ priority: 30 }
		),
		name_installs_with_device: onFilter(
			'omobile_installs_of_user',
			'Devices\\DevicePrivacy::add_installs'
		),
		erase_devices: onFilter(
			'omobile_finish_erasure',
			'Devices\\DevicePrivacy::erase'
		),
	},
	fires: {
		omobile_device_registered: action(
			'Fires once for each install, when it first registers.',
			{ device_id: '', device: 'As `GET /admin/devices/{id}` gives it.' }
		),
	},
	privacyPolicy:
		'Our app makes a random identifier when it is first opened. With it we store the device’s model, system, language and time zone, the app’s version, and when it was last used. While you are signed in, the device is linked to your account.',
} );
