import { column, table } from '#contract';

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
		ip_whitelist: column.text().nullable(),
		created_by: column.bigint().default( 0 ),
		created_at: column.datetime(),
		expires_at: column.datetime().nullable(),
		last_used_at: column.datetime().nullable(),
		revoked_at: column.datetime().nullable(),
	},
	unique: { key_hash: [ 'key_hash' ] },
} );
