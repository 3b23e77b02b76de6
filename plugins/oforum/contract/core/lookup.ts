/** Tables derived from posts and their meta. `wp oforum rebuild` makes them again. */
import { column, feature, onAction, table } from '#contract';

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

export const lookupFeature = feature( {
	summary:
		'Keeps the derived tables and counts equal to the posts, whoever changes those.',
	tables: { threadLookupTable, replyLookupTable, roomLookupTable },
	listens: {
		index_saved_post: onAction(
			[ 'save_post_of_thread', 'save_post_of_reply' ],
			'Lookup\\Indexer::saved',
			{ priority: 0 }
		),
		index_changed_meta: onAction(
			[ 'added_post_meta', 'updated_post_meta', 'deleted_post_meta' ],
			'Lookup\\Indexer::meta_changed',
			{ when: 'Lookup\\Indexer::is_indexed_meta' }
		),
		unindex_deleted_post: onAction(
			'before_delete_post',
			'Lookup\\Cascade::delete_post',
			{ when: 'Lookup\\Cascade::is_forum_post' }
		),
		forget_deleted_member: onAction(
			'delete_user',
			'Lookup\\Cascade::forget_member'
		),
		forget_deleted_network_member: onAction(
			'wpmu_delete_user',
			'Lookup\\Cascade::forget_network_member'
		),
		forget_removed_member: onAction(
			'remove_user_from_blog',
			'Lookup\\Cascade::leave_site'
		),
	},
	commands: { rebuild: 'Cli\\RebuildCommand' },
} );
