import { feature, id, onAction, onFilter, text, z } from '#contract';
import { route } from '../access';
import { onChange } from '../core/page-cache';
import { Thread } from '../core/threads';

export const mergeThread = route( {
	summary:
		'Make a thread’s posts replies of another thread. Its opening post keeps its id.',
	method: 'POST',
	path: '/threads/{id}/merge',
	access: 'staff',
	input: z.object( { id: id(), into: id() } ),
	output: Thread,
	handler: 'Reshaping\\ReshapingRoutes::merge',
} );

export const splitThread = route( {
	summary:
		'Make a new thread of some replies; with `and_later`, also of all after the first of them. That first one opens it, and keeps its id.',
	method: 'POST',
	path: '/threads/{id}/split',
	access: 'staff',
	input: z.object( {
		id: id(),
		reply_ids: z.array( id() ).min( 1 ).max( 1000 ),
		and_later: z.boolean().default( false ),
		title: text( 200 ).min( 1 ),
		room_id: id().optional(),
	} ),
	output: Thread,
	status: 201,
	handler: 'Reshaping\\ReshapingRoutes::split',
} );

export const reshapingFeature = feature( {
	summary: 'Moderators merge and split threads, and old links follow.',
	needs: [
		'access',
		'api',
		'content',
		'indexing',
		'lookup',
		'page-cache',
		'pages',
		'rooms',
		'storage',
		'threads',
	],
	routes: { mergeThread, splitThread },
	listens: {
		purge_reshaped_threads: onChange(
			'of_post_converted',
			'PageCache\\StalePages::add_all'
		),
		keep_slugs_of_merged_threads: onFilter(
			'wp_unique_post_slug',
			'Reshaping\\Redirects::free_slug',
			{ when: 'Reshaping\\Redirects::is_thread_slug' }
		),
		redirect_by_id: onAction(
			'wp',
			'Reshaping\\Redirects::redirect_by_id',
			{ priority: 0, when: 'Reshaping\\Redirects::is_unknown_id' }
		),
		redirect_to_moved_post: onAction(
			'of_post_may_have_moved',
			'Reshaping\\Redirects::redirect_to_new_place'
		),
	},
} );
