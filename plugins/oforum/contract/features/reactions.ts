import {
	column,
	feature,
	filter,
	id,
	map,
	onAction,
	onFilter,
	setting,
	table,
	text,
	z,
} from '#contract';
import { route } from '../access';
import { onChange } from '../core/page-cache';
import { postFields, WRITE_LIMITS } from '../core/posting';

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
	deleteOn: { reply_id: 'of_posts_deleted', user_id: 'of_removing_spammer' },
	personal: {
		knownBy: { user_id: 'user' },
		exported: {
			group: 'reactions',
			title: 'Forum reactions',
			labels: {
				reply_id: 'Post',
				emoji: 'Emoji',
				created_at: 'Date (UTC)',
			},
		},
		onErase: 'delete',
	},
} );

export const ReactionCounts = map( z.int() );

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
	handler: 'Reactions\\Reactions::toggle',
} );

export const reactionEmojis = setting( {
	name: 'of_reaction_emojis',
	group: 'Reactions',
	label: 'Available emojis',
	help: 'Separate them with commas. Leave empty to turn reactions off.',
	schema: text( 500 ),
	default: '👍,❤️,😂,🔥,💡',
} );

const onPost = {
	reactions: ReactionCounts,
	my_reactions: z.array( z.string() ),
};

declare module '../core/posting' {
	interface PostAdditions extends Readonly< typeof onPost > {}
}

export const reactionsFeature = feature( {
	summary: 'Emoji on posts.',
	needs: [
		'access',
		'api',
		'indexing',
		'levels',
		'members',
		'page-cache',
		'pages',
		'posting',
		'replies',
		'standing',
		'storage',
		'threads',
	],
	tables: { reactionsTable },
	settings: { reactionEmojis },
	routes: { toggleReaction },
	listens: {
		purge_reacted_post: onChange(
			'of_reactions_changed',
			'PageCache\\StalePages::add_post_soon'
		),
		add_reactions_to_posts: onFilter(
			'of_post_views',
			'Reactions\\ReactionViews::add_to_posts'
		),
		allow_reacting: onFilter(
			'of_post_abilities',
			'Reactions\\Emojis::allow_reacting'
		),
		count_reactions_as_participation: onFilter(
			'of_participation_tables',
			'Reactions\\ReactionStore::count_as_participation'
		),
		print_reactions: onAction(
			'of_post_footer',
			'Reactions\\ReactionsOnPages::print_buttons',
			{ priority: 5 }
		),
		tell_scripts_of_emojis: onFilter(
			'of_script_data',
			'Reactions\\ReactionsOnPages::add_script_data'
		),
	},
	fires: {
		of_allowed_emojis: filter(
			'Filters the emoji that members can react with.',
			{ emojis: '' }
		),
	},
	addsFields: [ postFields.add( onPost ) ],
	privacyPolicy: 'We store your reactions to posts.',
} );
