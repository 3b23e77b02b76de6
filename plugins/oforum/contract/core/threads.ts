import {
	feature,
	fieldSlot,
	id,
	migration,
	onAction,
	onFilter,
	paging,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { Member } from './members';
import { Post, requestId, WRITE_LIMITS, writtenFields } from './posting';
import { RoomLink } from './rooms';

export const separateTwinThreads = migration( {
	version: 2,
	summary:
		'Gives its own address to each thread that shared one with an older thread.',
	handler: 'Threads\\Slugs::separate_twins',
} );

export const ThreadType = z.enum( [
	'discussion',
	'question',
	'announcement',
	'showcase',
] );

export interface ThreadAdditions {}
export interface WrittenThreadAdditions {}
export interface ThreadListAdditions {}
export interface ManagedThreadAdditions {}

/** Filled through the filter `of_thread_rows`. */
export const threadFields = fieldSlot< ThreadAdditions >( 'thread' );

/** What comes with a new or edited thread. Read in the action `of_preparing_thread`. */
export const writtenThreadFields =
	fieldSlot< WrittenThreadAdditions >( 'written thread' );

/** These two are read in the filter `of_thread_conditions`. */
export const threadListFilters =
	fieldSlot< ThreadListAdditions >( 'thread list' );
export const managedThreadFilters =
	fieldSlot< ManagedThreadAdditions >( 'managed threads' );

export const Thread = Post.extend( {
	title: z.string(),
	type: ThreadType,
	room_id: z.int(),
	room: RoomLink.nullable(),
	sticky: z.boolean(),
	closed: z.boolean(),
	solved: z.boolean(),
	solution_id: z.int(),
	reply_count: z.int(),
	views: z.int(),
	/** Its author, then the three other members who replied last, the latest first. Only those with an account. */
	participants: z.array( Member ),
	...threadFields.here,
	last_reply: z
		.object( { url: z.string(), author: Member, created_at: timestamp() } )
		.nullable(),
} );

const byId = z.object( { id: id() } );
const title = text( 200 ).min( 1 );
/** 0 or an empty text leaves a filter out. */
export const threadFilters = {
	room_id: z.int().min( 0 ).optional(),
	thread_type: z.enum( [ ...ThreadType.options, '' ] ).optional(),
	author_id: z.int().min( 0 ).optional(),
};

const orderby = z
	.enum( [ 'last_reply', 'date', 'reply_count' ] )
	.default( 'last_reply' );

export const listThreads = route( {
	summary: 'List threads, of one room or of all.',
	method: 'GET',
	path: '/threads',
	access: 'reader',
	input: z.object( {
		...threadFilters,
		...threadListFilters.here,
		only: z.enum( [ 'unread', 'unanswered' ] ).optional(),
		orderby,
		sticky_first: z.boolean().default( true ),
		...paging( 25 ),
	} ),
	output: z.object( {
		threads: z.array( Thread ),
		total: z.int(),
		max_pages: z.int(),
	} ),
	handler: 'Threads\\ThreadViews::page',
} );

export const getThread = route( {
	summary: 'Get a thread.',
	method: 'GET',
	path: '/threads/{id}',
	access: 'reader',
	input: byId,
	output: Thread,
	handler: 'Threads\\ThreadRoutes::get',
} );

export const createThread = route( {
	summary:
		'Start a thread, if the room’s `who_can_start` allows it. Only moderators announce.',
	method: 'POST',
	path: '/threads',
	access: 'member',
	input: z.object( {
		room_id: id(),
		title,
		...writtenFields,
		type: ThreadType.default( 'discussion' ),
		...writtenThreadFields.here,
		request_id: requestId(),
	} ),
	output: Thread,
	status: 201,
	limits: WRITE_LIMITS,
	handler: 'Threads\\ThreadRoutes::create',
} );

export const updateThread = route( {
	summary:
		'Change the given fields of a thread: as its author within the edit window, or as a moderator. `sticky`, `closed` and `room_id` are for moderators.',
	method: 'PUT',
	path: '/threads/{id}',
	access: 'member',
	input: z
		.object( {
			title,
			...writtenFields,
			type: ThreadType,
			...writtenThreadFields.here,
			sticky: z.boolean(),
			closed: z.boolean(),
			room_id: id(),
		} )
		.partial()
		.extend( { id: id() } ),
	output: Thread,
	limits: WRITE_LIMITS,
	handler: 'Threads\\ThreadRoutes::update',
} );

export const deleteThread = route( {
	summary:
		'Move a thread and its replies to the trash: as a moderator, or as its author while nobody else has replied.',
	method: 'DELETE',
	path: '/threads/{id}',
	access: 'member',
	input: byId,
	handler: 'Threads\\Threads::trash',
} );

export const restoreThread = route( {
	summary:
		'Bring a thread back from the trash, with the replies that went with it.',
	method: 'POST',
	path: '/threads/{id}/restore',
	access: 'staff',
	input: byId,
	output: Thread,
	handler: 'Threads\\ThreadRoutes::restore',
} );

export const approveThread = route( {
	summary: 'Publish a pending thread, or reveal a shadow-banned one.',
	method: 'POST',
	path: '/threads/{id}/approve',
	access: 'staff',
	input: byId,
	output: Thread,
	handler: 'Threads\\ThreadRoutes::approve',
} );

export const acceptAnswer = route( {
	summary:
		'Accept a reply as a question’s answer, as its author or a moderator. A `reply_id` of 0 takes that back.',
	method: 'PUT',
	path: '/threads/{id}/solution',
	access: 'member',
	input: byId.extend( { reply_id: z.int().min( 0 ) } ),
	output: Thread,
	limits: { rate: WRITE_LIMITS.rate },
	handler: 'Threads\\ThreadRoutes::accept',
} );

export const countView = route( {
	summary: 'Count a view of a thread. One reader counts once an hour.',
	method: 'POST',
	path: '/threads/{id}/views',
	access: 'reader',
	input: byId,
	handler: 'Threads\\ViewCounter::count',
} );

export const manageThreads = route( {
	summary: 'List threads for the Threads tab, pending and trashed ones too.',
	method: 'GET',
	path: '/admin/threads',
	access: 'admin',
	input: z.object( {
		...threadFilters,
		status: Post.shape.status.optional(),
		...managedThreadFilters.here,
		orderby,
		...paging(),
	} ),
	output: z.array( Thread ),
	paged: true,
	handler: 'Threads\\ThreadRoutes::manage',
} );

export const threadsFeature = feature( {
	summary: 'Threads, their addresses and their accepted answers.',
	needs: [
		'access',
		'api',
		'content',
		'indexing',
		'levels',
		'lookup',
		'members',
		'permalinks',
		'posting',
		'rooms',
		'storage',
	],
	routes: {
		listThreads,
		getThread,
		createThread,
		updateThread,
		deleteThread,
		restoreThread,
		approveThread,
		acceptAnswer,
		countView,
		manageThreads,
	},
	lifecycle: { separateTwinThreads },
	listens: {
		give_thread_its_slug: onFilter(
			'wp_insert_post_data',
			'Threads\\Slugs::make_unique',
			{ priority: 'last', when: 'Threads\\Slugs::is_thread_row' }
		),
		answer_thread_action: onAction(
			'wp_ajax_of_thread_action',
			'Threads\\ThreadAjax::handle'
		),
	},
} );
