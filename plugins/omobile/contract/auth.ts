import { column, table } from '#contract';

export const refreshTokensTable = table( {
	name: 'omobile_refresh_tokens',
	summary:
		'Refresh tokens, hashed, each in the rotation chain of one sign-in.',
	columns: {
		id: column.id(),
		user_id: column.bigint().default( 0 ),
		install_id: column.char( 36 ),
		chain_id: column.char( 32 ),
		token_hash: column.char( 64 ),
		created_at: column.datetime(),
		expires_at: column.datetime(),
		consumed_at: column.datetime().nullable(),
		revoked_at: column.datetime().nullable(),
	},
	unique: { token_hash: [ 'token_hash' ] },
	keys: {
		chain_id: [ 'chain_id' ],
		user_install: [ 'user_id', 'install_id' ],
		expires_at: [ 'expires_at' ],
	},
} );

export const loginAttemptsTable = table( {
	name: 'omobile_login_attempts',
	summary: 'Failed sign-ins.',
	columns: {
		id: column.id(),
		identifier: column.varchar( 191 ),
		ip_address: column.varchar( 45 ).default( '' ),
		created_at: column.datetime(),
	},
	keys: { identifier: [ 'identifier' ], created_at: [ 'created_at' ] },
} );
