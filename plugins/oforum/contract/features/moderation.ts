/** The approval queue and the log. */
import {
	column,
	feature,
	fieldSlot,
	id,
	job,
	onAction,
	onFilter,
	paging,
	table,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { Member } from '../core/members';
import { Post } from '../core/posting';
import { RoomLink } from '../core/rooms';

export const modLogTable = table( {
	name: 'of_mod_log',
	summary: 'What moderators did.',
	columns: {
		id: column.id(),
		mod_id: column.bigint(),
		action: column.varchar( 50 ),
		target_id: column.bigint().default( 0 ),
		target_type: column.varchar( 20 ).default( '' ),
		detail: column.text().nullable(),
		created_at: column.datetime(),
		/** Whom it concerned, and where. */
		member_id: column.bigint().default( 0 ),
		room_id: column.bigint().default( 0 ),
	},
	keys: {
		target: [ 'target_type', 'target_id' ],
		member_id: [ 'member_id' ],
	},
} );

export const pruneAddresses = job( {
	hook: 'of_prune_addresses',
	summary: 'Forgets the IP addresses of posts that are over 90 days old.',
	every: 'daily',
	handler: 'Moderation\\AddressStore::prune',
} );

/** A thread or a reply, as a moderator reviews it. */
export const ReviewedPost = Post.pick( {
	id: true,
	content: true,
	status: true,
	shadow_banned: true,
	url: true,
	author: true,
	created_at: true,
} ).extend( {
	post_type: z.enum( [ 'of_thread', 'of_reply' ] ),
	/** Its thread's. */
	title: z.string(),
	room: RoomLink,
	/** Why it waits: `first_post`, `link`, `words` or `akismet`. */
	held_for: z.string().nullable(),
} );

export const bulkIds = () => z.array( id() ).min( 1 ).max( 100 );

/** One that fails does not stop the others. */
export const BulkResult = z.object( {
	done: z.array( id() ),
	failed: z.array(
		z.object( { id: id(), code: z.string(), message: z.string() } )
	),
} );

export interface WaitingAdditions {}

/** Filled through the filter `of_waiting_counts`. */
export const waitingFields = fieldSlot< WaitingAdditions >( 'waiting' );

export const countWaiting = route( {
	summary: 'Count the open reports and the posts that wait for approval.',
	method: 'GET',
	path: '/moderation/counts',
	access: 'staff',
	output: z.object( { ...waitingFields.here, pending: z.int() } ),
	handler: 'Moderation\\Queue::counts',
} );

export const listPending = route( {
	summary: 'List the posts that wait for approval, oldest first.',
	method: 'GET',
	path: '/moderation/pending',
	access: 'staff',
	input: z.object( paging() ),
	output: z.array( ReviewedPost ),
	paged: true,
	handler: 'Moderation\\QueueRoutes::index',
} );

export const moderatePosts = route( {
	summary: 'Approve, trash or restore threads and replies.',
	method: 'POST',
	path: '/moderation/posts',
	access: 'staff',
	input: z.object( {
		action: z.enum( [ 'approve', 'delete', 'restore' ] ),
		ids: bulkIds(),
	} ),
	output: BulkResult,
	handler: 'Moderation\\QueueRoutes::act',
} );

export const LogEntry = z.object( {
	id: id(),
	mod_id: z.int(),
	/** Null when it was done by code or WP-CLI. */
	moderator: Member.nullable(),
	action: z.string(),
	target_id: z.int(),
	target_type: z.string(),
	member: Member.nullable(),
	detail: z.string(),
	created_at: timestamp(),
} );

export const listLog = route( {
	summary: 'List what moderators did, newest first.',
	method: 'GET',
	path: '/moderation/log',
	access: 'staff',
	input: z.object( { member_id: id().optional(), ...paging( 50 ) } ),
	output: z.array( LogEntry ),
	paged: true,
	handler: 'Moderation\\Log::page_for',
} );

export const moderationFeature = feature( {
	summary: 'The approval queue and the moderators’ log.',
	needs: [
		'access',
		'api',
		'content',
		'indexing',
		'levels',
		'lookup',
		'members',
		'pages',
		'permalinks',
		'posting',
		'replies',
		'rooms',
		'storage',
		'threads',
	],
	tables: { modLogTable },
	routes: { countWaiting, listPending, moderatePosts, listLog },
	jobs: { pruneAddresses },
	pages: { moderation: { handler: 'Moderation\\ModerationScreen::make' } },
	listens: {
		log_moderation: onAction( 'of_moderated', 'Moderation\\Log::add', {
			priority: 5,
		} ),
		forget_addresses_of_member: onAction(
			'of_forgetting_member',
			'Moderation\\AddressStore::forget_member'
		),
		count_waiting_work: onFilter(
			'of_account_counts',
			'Moderation\\WaitingCount::add',
			{ when: 'Moderation\\WaitingCount::is_for_moderator' }
		),
		link_moderation_page: onFilter(
			'of_account',
			'Moderation\\ModerationScreen::add_link'
		),
	},
	privacyPolicy: 'The moderators’ log is kept when your data is erased.',
} );
