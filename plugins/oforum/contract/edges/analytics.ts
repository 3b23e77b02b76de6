import { feature, id, timestamp, z } from '#contract';
import { route } from '../access';
import { Member } from '../core/members';
import { RoomLink } from '../core/rooms';

const posts = { threads: z.int(), replies: z.int() };

export const getAnalytics = route( {
	summary:
		'Get figures on the visible posts of the last days, today included, in the site’s time zone.',
	method: 'GET',
	path: '/admin/analytics',
	access: 'admin',
	input: z.object( { days: z.int().min( 1 ).max( 366 ).default( 30 ) } ),
	output: z.object( {
		timezone: z.string(),
		...posts,
		active_members: z.int(),
		/** The median, over the period's threads that someone else has replied to. */
		first_reply_seconds: z.int().nullable(),
		per_day: z.array( z.object( { date: z.iso.date(), ...posts } ) ),
		per_hour: z.array( z.object( { hour: z.int(), posts: z.int() } ) ),
		top_members: z.array( z.object( { member: Member, posts: z.int() } ) ),
		rooms: z.array( z.object( { room: RoomLink, ...posts } ) ),
		/** Open questions of any age that nobody else has replied to: how many, and the ten oldest. */
		unanswered_count: z.int(),
		unanswered: z.array(
			z.object( {
				id: id(),
				title: z.string(),
				url: z.string(),
				created_at: timestamp(),
			} )
		),
	} ),
	handler: 'Analytics\\AnalyticsRoutes::get',
} );

export const analyticsFeature = feature( {
	summary: 'Figures on the forum’s activity.',
	needs: [
		'access',
		'api',
		'health',
		'lookup',
		'members',
		'rooms',
		'storage',
	],
	routes: { getAnalytics },
} );
