/** Posts and their meta are the truth. The lookup tables are derived from them, and `wp oforum rebuild` makes them again. */
import { column, feature, onFilter, postType, table } from '#contract';

/** Core's actions after any change to a post's meta. */
export const META_HOOKS = [
	'added_post_meta',
	'updated_post_meta',
	'deleted_post_meta',
];

const postMeta = {
	of_markdown: 'The Markdown that it was written in.',
	of_shadow_banned: '1 when only its author and moderators see it.',
	of_held_for: 'Why it waits for approval.',
	of_author_ip: 'The address that it came from, for 90 days.',
	of_guest_name: 'The name of an imported guest who wrote it.',
	of_sample: '1 when it is sample content.',
	of_unannounced: '1 until others can first see it.',
};

/** Core's own screens and XML-RPC would let an editor into restricted rooms. */
const postTypeArgs = {
	// Core and other plugins list and search every public type, whatever room a post is in.
	public: false,
	rewrite: false,
	query_var: false,
	delete_with_user: false,
	map_meta_cap: false,
	capabilities: Object.fromEntries(
		'edit_post read_post delete_post edit_posts edit_others_posts delete_posts publish_posts read_private_posts'
			.split( ' ' )
			.map( ( name ) => [ name, 'manage_options' ] )
	),
	supports: [ 'title', 'editor', 'author' ],
};

export const roomType = postType( {
	name: 'of_room',
	singular: 'Room',
	plural: 'Rooms',
	args: { ...postTypeArgs, hierarchical: true },
	meta: {
		of_sample: '1 when it is sample content.',
		of_room_icon: 'An emoji or a few letters.',
		of_room_color: 'The accent, as a hex colour.',
		of_room_visibility: '`public`, `members` or `role`.',
		of_room_required_role: 'The role that a `role` room asks for.',
		of_room_rights:
			'Who else sees it, who writes in it, its moderators and whether its threads are private, as JSON.',
	},
} );

export const threadType = postType( {
	name: 'of_thread',
	singular: 'Thread',
	plural: 'Threads',
	args: postTypeArgs,
	meta: {
		of_thread_room_id: 'Its room.',
		of_thread_type:
			'`discussion`, `question`, `announcement` or `showcase`.',
		of_thread_sticky: '1 when pinned.',
		of_thread_closed: '1 when only moderators may reply.',
		of_thread_solved: '1 when it has an accepted answer.',
		of_thread_solution_id: 'The accepted reply.',
		of_thread_reply_count: 'How many visible replies it has.',
		of_thread_views: 'How often it was read.',
		of_thread_last_reply: 'When it was last replied to, or else started.',
		of_thread_last_reply_uid: 'Who replied last, or 0.',
		of_thread_tags: 'Its tags, with commas between them.',
		of_thread_poll: 'Its poll, as JSON.',
		of_thread_edited_at: 'When it was last edited.',
		...postMeta,
	},
} );

export const replyType = postType( {
	name: 'of_reply',
	singular: 'Reply',
	plural: 'Replies',
	args: postTypeArgs,
	meta: {
		of_reply_thread_id: 'Its thread.',
		of_reply_parent_id: 'The reply it quotes, or 0.',
		of_reply_edited_at: 'When it was last edited.',
		of_reply_is_solution: '1 when it is the accepted answer.',
		of_trashed_with_thread: 'Its status before its thread was trashed.',
		...postMeta,
	},
} );

/** `visible`, `pending`, `shadow` or `removed`. */
const state = () => column.varchar( 10 );

export const threadLookupTable = table( {
	name: 'of_thread_lookup',
	summary:
		'Derived: what thread lists filter and sort by. Counts cover visible replies only.',
	columns: {
		thread_id: column.bigint(),
		room_id: column.bigint(),
		author_id: column.bigint(),
		state: state(),
		type: column.varchar( 20 ),
		sticky: column.bool().default( 0 ),
		closed: column.bool().default( 0 ),
		solution_id: column.bigint().default( 0 ),
		views: column.bigint().default( 0 ),
		reply_count: column.int().default( 0 ),
		created_at: column.datetime(),
		last_post_at: column.datetime(),
		last_post_id: column.bigint(),
		last_author_id: column.bigint(),
		/** Who replied last, with commas between them. Null until the thread is next counted. */
		replier_ids: column.varchar( 100 ).nullable(),
	},
	primary: [ 'thread_id' ],
	keys: {
		room_activity: [ 'room_id', 'sticky', 'last_post_at', 'last_post_id' ],
		room_date: [ 'room_id', 'sticky', 'created_at' ],
		room_replies: [ 'room_id', 'sticky', 'reply_count' ],
		room_totals: [
			'state',
			'room_id',
			'last_post_at',
			'last_post_id',
			'reply_count',
		],
		activity: [ 'last_post_at', 'last_post_id' ],
		state_date: [ 'state', 'created_at' ],
		author: [ 'author_id', 'created_at' ],
	},
} );

export const replyLookupTable = table( {
	name: 'of_reply_lookup',
	summary:
		'Derived: the order of each thread’s replies, and who may see them.',
	columns: {
		reply_id: column.bigint(),
		thread_id: column.bigint(),
		author_id: column.bigint(),
		state: state(),
		created_at: column.datetime(),
	},
	primary: [ 'reply_id' ],
	keys: {
		thread: [ 'thread_id', 'created_at', 'reply_id', 'state', 'author_id' ],
		state_date: [ 'state', 'created_at' ],
		author: [ 'author_id', 'created_at' ],
	},
} );

export const roomLookupTable = table( {
	name: 'of_room_lookup',
	summary:
		'Derived: each room’s visible threads and replies, and its latest thread.',
	columns: {
		room_id: column.bigint(),
		thread_count: column.int().default( 0 ),
		reply_count: column.int().default( 0 ),
		last_thread_id: column.bigint().default( 0 ),
	},
	primary: [ 'room_id' ],
} );

export const storageFeature = feature( {
	summary:
		'Rooms, threads and replies as they are stored: posts, their meta, and the lookup tables.',
	needs: [ 'content' ],
	postTypes: { roomType, threadType, replyType },
	tables: { threadLookupTable, replyLookupTable, roomLookupTable },
	listens: {
		undo_core_save_filters: onFilter(
			'wp_insert_post_data',
			'Storage\\PostData::undo_core_filters',
			{ priority: 'first', when: 'Storage\\PostData::is_forum_row' }
		),
		put_allow_list_last: onFilter(
			'wp_insert_post_data',
			'Storage\\PostData::put_allow_list_last',
			{ priority: 'first', when: 'Storage\\PostData::is_forum_row' }
		),
		apply_allow_list: onFilter(
			'wp_insert_post_data',
			'Storage\\PostData::clean',
			{ priority: 'last', when: 'Storage\\PostData::is_forum_row' }
		),
		restore_status_after_trash: onFilter(
			'wp_untrash_post_status',
			'Storage\\PostData::status_after_trash'
		),
	},
} );
