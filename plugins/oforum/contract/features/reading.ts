import {
	column,
	feature,
	id,
	onAction,
	onFilter,
	setting,
	stored,
	table,
	z,
} from '#contract';
import { route } from '../access';
import { postFields } from '../core/posting';
import { threadFields } from '../core/threads';

export const readsTable = table( {
	name: 'of_reads',
	summary: 'The furthest post that each member has read in each thread.',
	columns: {
		user_id: column.bigint(),
		thread_id: column.bigint(),
		post_at: column.datetime(),
		post_id: column.bigint(),
	},
	primary: [ 'user_id', 'thread_id' ],
	keys: { thread_id: [ 'thread_id' ] },
	deleteOn: { thread_id: 'of_posts_deleted' },
	personal: {
		knownBy: { user_id: 'user' },
		exported: {
			group: 'reads',
			title: 'Forum reading positions',
			labels: { post_id: 'Post' },
		},
		onErase: 'delete',
	},
} );

export const readBefore = stored( {
	in: 'user option',
	name: 'of_read_before',
	summary: 'When a member last marked all as read, and the newest post then.',
} );

export const markRead = route( {
	summary:
		'Note that you have read a thread up to this post. It never moves back.',
	method: 'POST',
	path: '/posts/{id}/read',
	access: 'member',
	input: z.object( { id: id() } ),
	handler: 'Reading\\ReadingRoutes::read',
} );

export const markAllRead = route( {
	summary: 'Mark the whole forum as read, or one room.',
	method: 'POST',
	path: '/read',
	access: 'member',
	input: z.object( { room_id: id().optional() } ),
	handler: 'Reading\\ReadingRoutes::read_all',
} );

export const getPulse = route( {
	summary:
		'Ask cheaply whether a thread has news: the value changes with its visible replies.',
	method: 'GET',
	path: '/threads/{id}/pulse',
	access: 'reader',
	input: z.object( { id: id() } ),
	output: z.object( { pulse: z.string() } ),
	handler: 'Reading\\ReadingRoutes::pulse',
} );

export const liveReplies = setting( {
	name: 'of_live_replies',
	group: 'Reading',
	label: 'Show new replies as they come',
	help: 'An open thread asks for news every 15 seconds, and less often while there is none.',
	schema: z.boolean(),
	default: true,
} );

const onPost = {
	/** New to the caller. */
	unread: z.boolean(),
};

const onThread = {
	unread_replies: z.int(),
	/** Leads to the caller's first unread post, if there is one. */
	unread_url: z.string().nullable(),
};

declare module '../core/posting' {
	interface PostAdditions extends Readonly< typeof onPost > {}
}

declare module '../core/threads' {
	interface ThreadAdditions extends Readonly< typeof onThread > {}
}

export const readingFeature = feature( {
	summary: 'What each member has not read yet.',
	needs: [
		'access',
		'api',
		'indexing',
		'levels',
		'lookup',
		'members',
		'pages',
		'posting',
		'reshaping',
		'rooms',
		'storage',
		'threads',
	],
	tables: { readsTable },
	stored: { readBefore },
	settings: { liveReplies },
	routes: { markRead, markAllRead, getPulse },
	listens: {
		forget_marking_all_read: onAction(
			'of_forgetting_member',
			'Reading\\Position::forget_floor'
		),
		delete_positions_in_merged_thread: onAction(
			'of_threads_dissolved',
			'Tables\\ReadsTable::delete_by_thread_id'
		),
		mark_unread_posts: onFilter(
			'of_post_views',
			'Reading\\UnreadViews::add_to_posts'
		),
		mark_unread_threads: onFilter(
			'of_thread_rows',
			'Reading\\UnreadViews::add_to_threads'
		),
		narrow_threads_to_unread: onFilter(
			'of_thread_conditions',
			'Reading\\ReadStore::narrow_to_unread'
		),
		copy_positions_to_split_thread: onAction(
			'of_thread_split',
			'Reading\\ReadStore::copy'
		),
		mark_own_reply_read: onAction(
			'of_post_state_changed',
			'Reading\\Reading::mark_own_reply_read'
		),
		open_at_first_unread: onFilter(
			'of_wanted_reply',
			'Reading\\ReadingOnPages::find_first_unread'
		),
		add_pulse_to_thread_page: onFilter(
			'of_thread_page_args',
			'Reading\\ReadingOnPages::add_pulse'
		),
		tell_scripts_of_live_replies: onFilter(
			'of_script_data',
			'Reading\\ReadingOnPages::add_script_data'
		),
	},
	addsFields: [ threadFields.add( onThread ), postFields.add( onPost ) ],
	privacyPolicy:
		'We store how far you have read. Your browser keeps your reading position.',
} );
