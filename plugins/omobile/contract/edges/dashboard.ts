import { feature, id, timestamp, z } from '#contract';
import { route } from '../access';
import { Activity, DeviceSplit, Ranked } from '../features/analytics';

export const OpenCrash = z.object( {
	id: id(),
	message: z.string(),
	count: z.int(),
	last_seen_at: timestamp(),
} );

export const getDashboard = route( {
	summary: 'The last 30 days at a glance, and what needs attention.',
	method: 'GET',
	path: '/admin/dashboard',
	access: 'reader',
	output: z.object( {
		activity: Activity,
		devices: DeviceSplit,
		screens: z.array( Ranked ),
		open_crashes: z.int(),
		latest_crashes: z.array( OpenCrash ),
		flagged_posts: z.int(),
	} ),
	handler: 'Dashboard\\DashboardRoutes::show',
} );

export const dashboardFeature = feature( {
	summary: 'The last 30 days at a glance, and what needs attention.',
	needs: [
		'analytics',
		'content-health',
		'crashes',
		'daily-limits',
		'onboarding',
	],
	routes: { getDashboard },
} );
