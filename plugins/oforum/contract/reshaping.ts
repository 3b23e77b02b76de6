import { id, text, z } from '#contract';
import { route } from './access';
import { Thread } from './threads';

export const mergeThread = route( {
	summary:
		'Make a thread’s posts replies of another thread. Its opening post keeps its id.',
	method: 'POST',
	path: '/threads/{id}/merge',
	access: 'moderator',
	input: z.object( { id: id(), into: id() } ),
	output: Thread,
	handler: 'Reshaping\\ReshapingRoutes::merge',
} );

export const splitThread = route( {
	summary:
		'Make a new thread of some replies; with `and_later`, also of all after the first of them. That first one opens it, and keeps its id.',
	method: 'POST',
	path: '/threads/{id}/split',
	access: 'moderator',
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
