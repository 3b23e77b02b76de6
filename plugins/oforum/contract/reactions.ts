import { column, table } from '#contract';

export const reactionsTable = table( {
	name: 'of_reactions',
	summary: 'One row for each member, post and emoji.',
	columns: {
		id: column.id(),
		user_id: column.bigint(),
		reply_id: column.bigint(),
		emoji: column.varchar( 32 ).exact(),
		created_at: column.datetime(),
	},
	unique: { user_reply_emoji: [ 'user_id', 'reply_id', 'emoji' ] },
	keys: { reply_id: [ 'reply_id' ] },
} );
