import {
	column,
	feature,
	id,
	onFilter,
	patterned,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { demoCounts } from '../core/demo';
import { Platform } from '../core/devices';

const status = z.enum( [ 'supported', 'deprecated', 'blocked' ] );
const platform = z.enum( [ 'all', ...Platform.options ] );

export const VersionRuleInput = z.object( {
	version: text( 50 ).min( 1 ),
	platform: platform.default( 'all' ),
	status: status.default( 'supported' ),
	force_update: z.boolean().default( false ),
	min_required: text( 50 ).default( '' ),
	message: text( 1000 ).default( '' ),
	store_url: patterned(
		500,
		/^((https?|itms-apps|market):\/\/\S+)?$/,
		'Paste the whole store link, starting with https://.'
	).default( '' ),
} );

export const VersionCheck = z.object( {
	status,
	force_update: z.boolean(),
	message: z.string(),
	store_url: z.string(),
	min_required: z.string(),
} );

export const VersionRule = VersionCheck.extend( {
	id: id(),
	version: z.string(),
	platform,
	is_demo: z.boolean(),
	updated_at: timestamp(),
} );

export const appVersionsTable = table( {
	name: 'omobile_app_versions',
	summary: 'What each app version may still do.',
	columns: {
		id: column.id(),
		version: column.varchar( 50 ),
		version_key: column.varchar( 191 ),
		platform: column.varchar( 20 ),
		status: column.varchar( 20 ),
		force_update: column.bool().default( 0 ),
		min_required: column.varchar( 50 ).default( '' ),
		message: column.text(),
		store_url: column.varchar( 500 ).default( '' ),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
		updated_at: column.datetime(),
	},
	unique: { platform_version: [ 'platform', 'version_key' ] },
	row: VersionRule,
	order: 'version_key DESC, platform',
} );

export const listVersionRules = route( {
	summary: 'List the version rules, highest version first.',
	method: 'GET',
	path: '/admin/app-versions',
	access: 'releaseReader',
	output: z.array( VersionRule ),
	handler: 'Tables\\AppVersionsTable::all',
} );

export const saveVersionRule = route( {
	summary:
		'Create a rule, or replace the one for the same platform and version.',
	method: 'POST',
	path: '/admin/app-versions',
	access: 'releaseManager',
	input: VersionRuleInput,
	output: VersionRule,
	handler: 'Versions\\VersionRules::save',
} );

export const deleteVersionRule = route( {
	summary: 'Delete a version rule.',
	method: 'DELETE',
	path: '/admin/app-versions/{id}',
	access: 'releaseManager',
	input: z.object( { id: id() } ),
	handler: 'Versions\\VersionRules::delete',
} );

export const versionsFeature = feature( {
	summary: 'Which versions of the app are supported, and which must update.',
	needs: [ 'audit', 'daily-limits', 'demo', 'devices' ],
	tables: { appVersionsTable },
	routes: {
		listVersionRules,
		saveVersionRule,
		deleteVersionRule,
	},
	addsFields: [ demoCounts.add( { version_rules: z.int() } ) ],
	listens: {
		add_demo_version_rules: onFilter(
			'omobile_demo_sets',
			'Versions\\DemoVersionRules::register',
			{ priority: 40 }
		),
		add_version_rule_name_columns: onFilter(
			'omobile_name_columns',
			'Versions\\RuledVersions::add_name_columns'
		),
	},
} );
