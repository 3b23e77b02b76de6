import {
	action,
	column,
	feature,
	filter,
	id,
	json,
	map,
	mirror,
	onAction,
	onFilter,
	patterned,
	setting,
	step,
	stored,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { demoCounts } from '../core/demo';
import { Platform } from '../core/devices';
import { ShownAnnouncement } from './announcements';
import { VersionCheck, VersionRule } from './versions';

const valueColumns = {
	type: column.varchar( 10 ),
	value: column.longtext().json(),
	description: column.varchar( 500 ).default( '' ),
	is_demo: column.bool().default( 0 ),
	created_at: column.datetime(),
	updated_at: column.datetime(),
};

export const configVersion = stored( {
	in: 'option',
	name: 'omobile_config_version',
	summary: 'Changes whenever the cached config goes stale.',
} );

export const resetConfigCache = step( {
	on: 'install',
	summary: 'Drops config that another version cached.',
	handler: 'Config\\ConfigCache::invalidate',
} );

export const ValueType = z.enum( [ 'boolean', 'string', 'number', 'json' ] );

const key = patterned(
	100,
	/^[A-Za-z0-9_][A-Za-z0-9_.:-]*$/,
	'Use letters, digits and _ . : - without spaces, such as new_checkout.'
);
const percentage = z.int().min( 0 ).max( 100 );

export const ConfigValueInput = z.object( {
	key,
	type: ValueType,
	value: json(),
	description: text( 500 ).default( '' ),
} );

export const FlagInput = ConfigValueInput.extend( {
	off_value: json()
		.default( null )
		.describe(
			'What a device outside the rollout gets. A boolean flag’s is always `false`.'
		),
	enabled: z.boolean().default( true ),
	rollout_pct: percentage.default( 100 ),
	segment_id: id().nullable().default( null ),
} );

export const ConfigValue = z.object( {
	key: z.string(),
	type: ValueType,
	value: json(),
	description: z.string(),
	is_demo: z.boolean(),
	updated_at: timestamp(),
} );

export const Flag = ConfigValue.extend( {
	off_value: json(),
	enabled: z.boolean(),
	rollout_pct: z.int(),
	segment_id: id().nullable(),
} );

export const flagsTable = table( {
	name: 'omobile_flags',
	summary: 'Feature flags.',
	columns: {
		id: column.id(),
		flag_key: column.varchar( 100 ).exact().as( 'key' ),
		...valueColumns,
		off_value: column.longtext().nullable().json(),
		enabled: column.bool().default( 1 ),
		rollout_pct: column.int().default( 100 ),
		segment_id: column.bigint().default( 0 ),
	},
	unique: { flag_key: [ 'flag_key' ] },
	row: Flag,
	order: 'flag_key',
} );

export const remoteConfigTable = table( {
	name: 'omobile_remote_config',
	summary: 'Remote-config values.',
	columns: {
		id: column.id(),
		config_key: column.varchar( 100 ).exact().as( 'key' ),
		...valueColumns,
	},
	unique: { config_key: [ 'config_key' ] },
	row: ConfigValue,
	order: 'config_key',
	editable: {
		by: 'config_key',
		auditAs: 'remote_config',
		missing:
			'There is no remote-config value with this key. Keys are case-sensitive.',
	},
} );

/** Loose, since `omobile_config_payload` may add to it. */
export const Config = z.looseObject( {
	flags: map(
		z.object( {
			value: json(),
			rollout_pct: z.int(),
			in_rollout: z.boolean(),
		} )
	),
	remote_config: map( json() ),
	announcements: z.array( ShownAnnouncement ),
	version_check: VersionCheck,
} );

export const FlagVerdict = z.object( {
	key: z.string(),
	value: json(),
	in_rollout: z.boolean(),
	reason: z.enum( [
		'disabled',
		'outside_segment',
		'outside_rollout',
		'in_rollout',
		'in_segment',
		'everyone',
	] ),
	bucket: z.int().describe( 'The device’s number for this flag, 1 to 100.' ),
	rollout_pct: z.int(),
	segment_id: id().nullable(),
} );

export const AnnouncementVerdict = z.object( {
	id: id(),
	title: z.string(),
	reason: z.enum( [
		'shown',
		'inactive',
		'scheduled',
		'expired',
		'outside_segment',
	] ),
} );

/** Where either is left out, what the device registered counts. */
export const AppInput = z.object( {
	platform: Platform.optional(),
	version: text( 50 ).optional(),
} );

export const checkVersion = route( {
	summary: 'Say whether this version of the app must be updated.',
	method: 'GET',
	path: '/version-check',
	access: 'install',
	input: AppInput,
	output: VersionCheck,
	handler: 'Config\\ConfigRoutes::version_check',
} );

export const getConfig = route( {
	summary:
		'Get this device’s flags, remote config, announcements and version check. Answers 304 to a matching `If-None-Match`.',
	method: 'GET',
	path: '/config',
	access: 'config',
	input: AppInput,
	output: Config,
	otherStatuses: [ 304 ],
	handler: 'Config\\ConfigRoutes::show',
} );

export const previewConfig = route( {
	summary: 'Show what a device would get from `/config`, and why.',
	method: 'GET',
	path: '/admin/config-preview',
	access: 'releaseReader',
	input: AppInput.extend( {
		install_id: text( 64 ).min( 1 ),
		user_id: z
			.int()
			.min( 0 )
			.optional()
			.describe( 'The device’s own user by default; 0 for signed out.' ),
	} ),
	output: z.object( {
		config: Config,
		flags: z.array( FlagVerdict ),
		announcements: z.array( AnnouncementVerdict ),
		version_rule: VersionRule.nullable(),
	} ),
	handler: 'Config\\ConfigRoutes::preview',
} );

const byKey = z.object( { key } );

export const listFlags = route( {
	summary: 'List the flags by key.',
	method: 'GET',
	path: '/admin/flags',
	access: 'releaseReader',
	output: z.array( Flag ),
	handler: 'Config\\Flags::all',
} );

export const saveFlag = route( {
	summary: 'Create a flag, or replace the one with the same key.',
	method: 'POST',
	path: '/admin/flags',
	access: 'releaseManager',
	input: FlagInput,
	output: Flag,
	handler: 'Config\\Flags::save',
} );

export const adjustFlag = route( {
	summary:
		'Switch a flag on or off, or change its rollout, and keep the rest.',
	method: 'PUT',
	path: '/admin/flags/{key}',
	access: 'releaseManager',
	input: byKey
		.extend( {
			enabled: z.boolean().optional(),
			rollout_pct: percentage.optional(),
		} )
		.strict(),
	output: Flag,
	handler: 'Config\\Flags::adjust',
} );

export const deleteFlag = route( {
	summary: 'Delete a flag.',
	method: 'DELETE',
	path: '/admin/flags/{key}',
	access: 'releaseManager',
	input: byKey,
	handler: 'Config\\Flags::delete',
} );

export const deleteFlagByQuery = route( {
	summary: 'Delete the flag that the query or body names.',
	method: 'DELETE',
	path: '/admin/flags',
	access: 'releaseManager',
	input: byKey,
	handler: deleteFlag.handler,
} );

export const listConfigValues = route( {
	summary: 'List the remote-config values by key.',
	method: 'GET',
	path: '/admin/remote-config',
	access: 'releaseReader',
	output: z.array( ConfigValue ),
	handler: 'Tables\\RemoteConfigTable::all',
} );

export const saveConfigValue = route( {
	summary:
		'Create a remote-config value, or replace the one with the same key.',
	method: 'PUT',
	path: '/admin/remote-config',
	access: 'releaseManager',
	input: ConfigValueInput,
	output: ConfigValue,
	handler: 'Config\\RemoteConfig::save',
} );

export const deleteConfigValue = route( {
	summary: 'Delete a remote-config value.',
	method: 'DELETE',
	path: '/admin/remote-config/{key}',
	access: 'releaseManager',
	input: byKey,
	handler: 'Tables\\RemoteConfigTable::remove',
} );

export const publicConfig = setting( {
	name: 'omobile_public_config',
	group: 'Config',
	label: 'Signed-out apps may read config',
	help: 'Anyone can then read your flags, remote config and announcements. Otherwise an app needs a signed-in user or an API key.',
	schema: z.boolean(),
	default: false,
	guard: true,
} );

export const configCacheSeconds = setting( {
	name: 'omobile_config_cache_seconds',
	group: 'Config',
	label: 'Seconds to cache config',
	help: 'Changes made through OMobile show at once, whatever this is.',
	schema: z.int().min( 1 ).max( 3600 ),
	default: 60,
} );

const flagKey = { key: 'The flag’s key.' };
const switchFlag = ( summary: string, enabled: boolean ) =>
	mirror( adjustFlag, {
		summary,
		args: flagKey,
		fixed: { enabled },
		prints: 'Flag saved.',
	} );

export const configFeature = feature( {
	summary: 'Feature flags and remote config, as each device gets them.',
	needs: [
		'access',
		'announcements',
		'audit',
		'demo',
		'devices',
		'segments',
		'storage',
		'versions',
	],
	tables: { flagsTable, remoteConfigTable },
	stored: { configVersion },
	settings: { publicConfig, configCacheSeconds },
	routes: {
		getConfig,
		checkVersion,
		previewConfig,
		listFlags,
		saveFlag,
		adjustFlag,
		deleteFlag,
		deleteFlagByQuery,
		listConfigValues,
		saveConfigValue,
		deleteConfigValue,
	},
	lifecycle: { resetConfigCache },
	addsFields: [
		demoCounts.add( { flags: z.int(), remote_config: z.int() } ),
	],
	listens: {
		// First, so that the cache is fresh even if a later listener fails.
		renew_config_cache: onAction(
			'omobile_changed',
			'Config\\ConfigCache::changed',
			{ priority: 0 }
		),
		name_flags_of_segment: onFilter(
			'omobile_segment_used_by',
			'Config\\Flags::add_segment_users'
		),
		check_config_access: onFilter(
			'omobile_access_rule_config',
			'Config\\ConfigAccess::what_caller_lacks'
		),
		add_demo_config: onFilter(
			'omobile_demo_sets',
			'Config\\DemoConfig::register',
			{ priority: 20 }
		),
		renew_config_cache_for_demo: onAction(
			'omobile_demo_changed',
			'Config\\ConfigCache::invalidate'
		),
		read_config_definitions: onFilter(
			'omobile_config_definitions',
			'Config\\DefinitionReader::read'
		),
	},
	fires: {
		omobile_config_payload: filter(
			'Filters what a device gets from `/config`. It runs on every request, and its result is never cached.',
			{ payload: '', install_id: '' }
		),
		omobile_flag_updated: action(
			'Fires after a flag was created, changed or deleted.',
			{
				flag_key: '',
				new_value:
					'Its value; its off value if it is switched off; null if it was deleted.',
			}
		),
	},
	commands: {
		config: 'Config\\ConfigCommand',
		'config list': mirror( listConfigValues, {
			prints: [ 'key', 'type', 'value', 'description' ],
		} ),
		'config delete': mirror( deleteConfigValue, {
			args: { key: 'Its key.' },
			prints: 'Value deleted.',
		} ),
		flags: 'Config\\FlagsCommand',
		'flags list': mirror( listFlags, {
			prints: [
				'key',
				'type',
				'value',
				'enabled',
				'rollout_pct',
				'segment_id',
			],
		} ),
		'flags enable': switchFlag( 'Switch a flag on.', true ),
		'flags disable': switchFlag( 'Switch a flag off for everyone.', false ),
		'flags delete': mirror( deleteFlag, {
			args: flagKey,
			prints: 'Flag deleted.',
		} ),
	},
} );
