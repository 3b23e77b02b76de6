import {
	addressRange,
	column,
	feature,
	id,
	mirror,
	moment,
	onFilter,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { demoCounts } from './demo';

const scope = z.enum( [ 'app', 'read', 'deploy', 'manage' ] );

export const ApiKey = z.object( {
	id: id(),
	name: z.string(),
	prefix: z.string(),
	scope,
	status: z.enum( [ 'active', 'expired', 'revoked' ] ),
	rate_limit: z.int(),
	ip_whitelist: z.array( z.string() ),
	parent_id: id().nullable().describe( 'The key that made this one.' ),
	created_at: timestamp(),
	expires_at: timestamp().nullable(),
	last_used_at: timestamp().nullable(),
} );

export const apiKeysTable = table( {
	name: 'omobile_api_keys',
	summary: 'API keys, as a prefix and a hash.',
	columns: {
		id: column.id(),
		name: column.varchar( 100 ),
		prefix: column.char( 8 ),
		key_hash: column.char( 64 ),
		scope: column.varchar( 10 ),
		rate_limit: column.int().default( 120 ),
		ip_whitelist: column.text(),
		parent_id: column.bigint().nullable(),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
		expires_at: column.datetime().nullable(),
		last_used_at: column.datetime().nullable(),
		revoked_at: column.datetime().nullable(),
	},
	unique: { key_hash: [ 'key_hash' ] },
	row: ApiKey.omit( { status: true } ).extend( {
		ip_whitelist: z.string(),
		revoked_at: timestamp().nullable(),
	} ),
	order: 'id DESC',
} );

export const listApiKeys = route( {
	summary: 'List the API keys, newest first.',
	method: 'GET',
	path: '/admin/api-keys',
	access: 'reader',
	output: z.array( ApiKey ),
	handler: 'ApiKeys\\ApiKeyStore::all',
} );

export const createApiKey = route( {
	summary:
		'Create an API key. Only this reply holds the key itself. One that a key makes stays within that key’s limits.',
	method: 'POST',
	path: '/admin/api-keys',
	access: 'manager',
	input: z.object( {
		name: text( 100 ).min( 1 ),
		scope: scope.default( 'manage' ),
		rate_limit: z
			.int()
			.min( 0 )
			.max( 1_000_000 )
			.optional()
			.describe(
				'Requests a minute; 0 for no limit. The default is 120, or the calling key’s limit if that is lower.'
			),
		ip_whitelist: z.array( addressRange() ).max( 100 ).default( [] ),
		expires_at: moment().optional(),
	} ),
	output: ApiKey.extend( { key: z.string() } ),
	status: 201,
	handler: 'ApiKeys\\ApiKeys::create',
} );

export const revokeApiKey = route( {
	summary: 'Revoke an API key, and the keys that were made with it.',
	method: 'DELETE',
	path: '/admin/api-keys/{id}',
	access: 'manager',
	input: z.object( { id: id() } ),
	handler: 'ApiKeys\\ApiKeys::revoke',
} );

export const revokeApiKeyByQuery = route( {
	summary: 'Revoke the API key that the query or body names.',
	method: 'DELETE',
	path: '/admin/api-keys',
	access: 'manager',
	input: revokeApiKey.input,
	handler: revokeApiKey.handler,
} );

const createKeyCommand = mirror( createApiKey, {
	summary: 'Creates an API key, and prints it this once.',
	flags: {
		name: 'What the key is for.',
		scope: 'deploy, app, read or manage (the default).',
		rate_limit: 'Requests a minute; 120 by default, 0 for no limit.',
		ip_whitelist:
			'Addresses or ranges that may use it, with commas between them.',
		expires_at: 'When it stops working, in ISO 8601.',
	},
	switches: { porcelain: 'Print only the key.' },
	run: 'ApiKeys\\CreateKeyCommand::run',
} );

export const apiKeysFeature = feature( {
	summary: 'Keys for servers and scripts.',
	needs: [ 'access', 'audit', 'demo' ],
	tables: { apiKeysTable },
	routes: { listApiKeys, createApiKey, revokeApiKey, revokeApiKeyByQuery },
	addsFields: [ demoCounts.add( { api_keys: z.int() } ) ],
	listens: {
		add_demo_api_key: onFilter(
			'omobile_demo_sets',
			'ApiKeys\\DemoApiKey::register',
			{ priority: 100 }
		),
		identify_key_holder: onFilter(
			'omobile_caller_with_key',
			'ApiKeys\\ApiKeys::identify'
		),
	},
	commands: {
		'keys create': createKeyCommand,
		'keys list': mirror( listApiKeys, {
			prints: [
				'id',
				'name',
				'prefix',
				'scope',
				'status',
				'last_used_at',
			],
		} ),
		'keys revoke': mirror( revokeApiKey, {
			args: { id: 'Its id in the list.' },
			prints: 'The key is revoked.',
		} ),
		'create-api-key': createKeyCommand,
	},
} );
