import {
	column,
	feature,
	filter,
	id,
	job,
	onAction,
	paging,
	stored,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';

export const contentHealthTable = table( {
	name: 'omobile_content_health',
	summary: 'Posts that lack an image, an excerpt or content.',
	columns: {
		id: column.id(),
		post_id: column.bigint(),
		issue: column.varchar( 30 ),
		found_at: column.datetime(),
	},
	unique: { post_issue: [ 'post_id', 'issue' ] },
} );

export const contentCheckProgress = stored( {
	in: 'option',
	name: 'omobile_content_check',
	summary: 'How far the content check has come, and when it last finished.',
} );

export const checkContentJob = job( {
	hook: 'omobile_check_content',
	summary: 'Checks published posts, from where the last run stopped.',
	every: 'hourly',
	handler: 'ContentHealth\\ContentCheck::run',
} );

export const ContentIssue = z.enum( [
	'missing_image',
	'empty_excerpt',
	'empty_content',
] );

export const FlaggedPost = z.object( {
	id: id(),
	title: z.string(),
	issues: z.array( z.string() ),
	edit_url: z.string(),
	url: z.string(),
	found_at: timestamp(),
} );

export const ContentHealth = z.object( {
	flagged_posts: z.int(),
	missing_image: z.int(),
	empty_excerpt: z.int(),
	empty_content: z.int(),
	in_progress: z.boolean(),
	checked_at: timestamp().nullable(),
} );

export const listFlaggedPosts = route( {
	summary: 'List published posts that lack something, newest first.',
	method: 'GET',
	path: '/admin/content-health',
	access: 'reader',
	input: z.object( {
		...paging(),
		search: text( 100 ).default( '' ),
		issue: ContentIssue.optional(),
	} ),
	output: z.array( FlaggedPost ),
	paged: true,
	handler: 'ContentHealth\\ContentHealthRoutes::index',
} );

export const getContentHealth = route( {
	summary: 'Count the flagged posts, and say when the check last finished.',
	method: 'GET',
	path: '/admin/content-health/summary',
	access: 'reader',
	output: ContentHealth,
	handler: 'ContentHealth\\ContentHealthRoutes::summary',
} );

export const checkContent = route( {
	summary: 'Check posts for five seconds. Repeat while `in_progress`.',
	method: 'POST',
	path: '/admin/content-health/check',
	access: 'manager',
	output: ContentHealth,
	handler: 'ContentHealth\\ContentHealthRoutes::check',
} );

export const contentHealthFeature = feature( {
	summary: 'Finds posts that lack an image, an excerpt or text.',
	tables: { contentHealthTable },
	stored: { contentCheckProgress },
	routes: { listFlaggedPosts, getContentHealth, checkContent },
	jobs: { checkContentJob },
	listens: {
		check_saved_post: onAction(
			'wp_after_insert_post',
			'ContentHealth\\ContentCheck::post_saved'
		),
		check_changed_thumbnail: onAction(
			[ 'added_post_meta', 'updated_post_meta', 'deleted_post_meta' ],
			'ContentHealth\\ContentCheck::thumbnail_changed',
			{ when: 'ContentHealth\\ContentCheck::is_thumbnail' }
		),
		forget_checked_post: onAction(
			'deleted_post',
			'ContentHealth\\ContentCheck::post_deleted'
		),
	},
	fires: {
		omobile_content_health_post_types: filter(
			'Filters the post types whose published posts are checked.',
			{ post_types: '`post` by default.' }
		),
	},
} );
