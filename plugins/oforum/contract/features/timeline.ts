import { feature, id, z } from '#contract';
import { route } from '../access';

export const getTimeline = route( {
	summary:
		'List the days on which a thread has posts, in the site’s time zone, each with the number of its first post. The opening post is number 1.',
	method: 'GET',
	path: '/threads/{id}/timeline',
	access: 'reader',
	input: z.object( { id: id() } ),
	output: z.object( {
		days: z.array( z.object( { date: z.string(), post_number: z.int() } ) ),
	} ),
	limits: { rate: { requests: 60, seconds: 60, per: 'caller' } },
	handler: 'Timeline\\Timeline::days',
} );

export const timelineFeature = feature( {
	summary:
		'A long thread scrolls on without page breaks, with a timeline to jump by post or date.',
	needs: [ 'access', 'lookup' ],
	routes: { getTimeline },
} );
