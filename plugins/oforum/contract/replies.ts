import { id, paging, postType, z } from '#contract';
import { route } from './access';
import { Member } from './members';
import {
	Post,
	postMeta,
	postTypeArgs,
	requestId,
	WRITE_LIMITS,
	writtenFields,
} from './posting';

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
	handler: 'Replies\\ReplyRoutes::delete',
} );

export const restoreReply = route( {
	summary: 'Bring a reply back from the trash.',
	method: 'POST',
	path: '/replies/{id}/restore',
	access: 'moderator',
	input: byId,
	output: Reply,
	handler: 'Replies\\ReplyRoutes::restore',
} );

export const approveReply = route( {
	summary: 'Publish a pending reply, or reveal a shadow-banned one.',
	method: 'POST',
	path: '/replies/{id}/approve',
	access: 'moderator',
	input: byId,
	output: Reply,
	handler: 'Replies\\ReplyRoutes::approve',
} );
