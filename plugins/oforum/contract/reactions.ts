import { column, id, table, text, z } from '#contract';
import { route } from './access';
import { ReactionCounts, WRITE_LIMITS } from './posting';

export const reactionsTable = table( {
	name: 'of_reactions',
	summary:
		'One row for each member, post and emoji. For an opening post, `reply_id` is the thread.',
	columns: {
		id: column.id(),
		user_id: column.bigint(),
		reply_id: column.bigint(),
		emoji: column.varchar( 32 ).exact(),
		created_at: column.datetime(),
		/** Made under a shadow ban: only its maker sees it. */
		shadow: column.bool().default( 0 ),
	},
	unique: { user_reply_emoji: [ 'user_id', 'reply_id', 'emoji' ] },
	keys: { reply_id: [ 'reply_id' ] },
} );

export const toggleReaction = route( {
	summary:
		'Add a reaction, or take it back. Give `reply_id`, or `thread_id` for an opening post.',
	method: 'POST',
	path: '/reactions',
	access: 'member',
	input: z.object( {
		reply_id: id().optional(),
		thread_id: id().optional(),
		emoji: text( 32 ).min( 1 ),
	} ),
	output: z.object( {
		action: z.enum( [ 'added', 'removed' ] ),
		counts: ReactionCounts,
	} ),
	limits: { rate: WRITE_LIMITS.rate },
	handler: 'Reactions\\ReactionRoutes::toggle',
} );
