import { feature, filter, id, paging, setting, z } from '#contract';
import { route } from '../access';
import { Member } from './members';
import { Post, requestId, WRITE_LIMITS, writtenFields } from './posting';

export const Reply = Post.extend( {
	thread_id: id(),
	/** 0 when it quotes nothing that the caller may see. */
	parent_id: z.int(),
	quoted: z
		.object( { author: Member, excerpt: z.string(), url: z.string() } )
		.nullable(),
	is_solution: z.boolean(),
} );

const byId = z.object( { id: id() } );

export const listReplies = route( {
	summary:
		'List a thread’s replies, oldest first. `per_page` defaults to the site’s setting.',
	method: 'GET',
	path: '/replies',
	access: 'reader',
	input: z.object( {
		thread_id: id(),
		page: paging().page,
		per_page: paging().per_page.unwrap().optional(),
	} ),
	output: z.object( {
		replies: z.array( Reply ),
		total: z.int(),
		max_pages: z.int(),
	} ),
	handler: 'Replies\\ReplyRoutes::index',
} );

export const getReply = route( {
	summary: 'Get a reply.',
	method: 'GET',
	path: '/replies/{id}',
	access: 'reader',
	input: byId,
	output: Reply,
	handler: 'Replies\\ReplyRoutes::get',
} );

export const createReply = route( {
	summary:
		'Reply to a thread. `parent_id` is a reply of the same thread to quote.',
	method: 'POST',
	path: '/replies',
	access: 'member',
	input: z.object( {
		thread_id: id(),
		parent_id: z.int().min( 0 ).default( 0 ),
		...writtenFields,
		request_id: requestId(),
	} ),
	output: Reply,
	status: 201,
	limits: WRITE_LIMITS,
	handler: 'Replies\\ReplyRoutes::create',
} );

export const updateReply = route( {
	summary:
		'Edit a reply: as its author within the edit window, or as a moderator.',
	method: 'PUT',
	path: '/replies/{id}',
	access: 'member',
	input: byId.extend( writtenFields ),
	output: Reply,
	limits: WRITE_LIMITS,
	handler: 'Replies\\ReplyRoutes::update',
} );

export const deleteReply = route( {
	summary: 'Move a reply to the trash, as its author or a moderator.',
	method: 'DELETE',
	path: '/replies/{id}',
	access: 'member',
	input: byId,
	handler: 'Replies\\Replies::trash',
} );

export const restoreReply = route( {
	summary: 'Bring a reply back from the trash.',
	method: 'POST',
	path: '/replies/{id}/restore',
	access: 'staff',
	input: byId,
	output: Reply,
	handler: 'Replies\\ReplyRoutes::restore',
} );

export const approveReply = route( {
	summary: 'Publish a pending reply, or reveal a shadow-banned one.',
	method: 'POST',
	path: '/replies/{id}/approve',
	access: 'staff',
	input: byId,
	output: Reply,
	handler: 'Replies\\ReplyRoutes::approve',
} );

export const repliesPerPage = setting( {
	name: 'of_replies_per_page',
	group: 'Reading',
	label: 'Replies per page',
	help: 'How many replies a thread loads at a time.',
	schema: z.int().min( 1 ).max( 100 ),
	default: 25,
} );

export const repliesFeature = feature( {
	summary: 'Replies to threads.',
	needs: [
		'access',
		'content',
		'lookup',
		'members',
		'posting',
		'storage',
		'threads',
	],
	settings: { repliesPerPage },
	routes: {
		listReplies,
		getReply,
		createReply,
		updateReply,
		deleteReply,
		restoreReply,
		approveReply,
	},
	fires: {
		of_reply_content: filter(
			'Filters a reply’s HTML before it is sanitised and saved, new or edited.',
			{ content: '', user_id: 'Who is saving it.' }
		),
	},
} );
