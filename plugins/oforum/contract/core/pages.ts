import {
	action,
	feature,
	filter,
	onAction,
	onFilter,
	patterned,
	setting,
	z,
} from '#contract';

export const threadsPerPage = setting( {
	name: 'of_threads_per_page',
	group: 'Reading',
	label: 'Threads per page',
	help: 'How many threads a room lists at a time.',
	schema: z.int().min( 1 ).max( 100 ),
	default: 25,
} );

export const accentColour = setting( {
	name: 'of_accent_color',
	group: 'Reading',
	label: 'Accent colour',
	help: 'For buttons and links, such as #0a7d55. Leave it empty to take the theme’s.',
	schema: patterned(
		7,
		/^(#[0-9a-fA-F]{6})?$/,
		'Use a colour such as #0a7d55, or leave it empty.'
	),
	default: '',
} );

const post = { post: 'A thread or a reply, with the fields of the REST API.' };
const thread = { thread: 'With the fields of the REST API.' };

/** The places in templates where a callback may print. */
const templateActions = {
	of_navigation: action(
		'Fires at the top of a forum page, after the breadcrumbs.'
	),
	of_before_thread: action(
		'Fires above the posts on each page of a thread.',
		thread
	),
	of_after_thread: action(
		'Fires at the end of each page of a thread.',
		thread
	),
	of_thread_badges: action(
		'Fires among a thread’s badges, on its page and in lists.',
		{ thread: 'In a list, without its content.' }
	),
	of_before_post: action( 'Fires before a post in a thread.', post ),
	of_post_byline: action(
		'Fires after the author and time of a post.',
		post
	),
	of_before_post_content: action(
		'Fires above the text of a post in a thread.',
		post
	),
	of_after_post_content: action(
		'Fires below the text of a post in a thread.',
		post
	),
	of_post_footer: action(
		'Fires at the start of the row of a post’s actions.',
		post
	),
	of_after_post: action( 'Fires after a post in a thread.', post ),
	of_profile_header: action(
		'Fires on a profile, below the member’s name and bio.',
		{ member: 'With the fields of the REST API.' }
	),
};

export const pagesFeature = feature( {
	summary:
		'The frame of every forum page, and the index, rooms, threads and profiles in it.',
	needs: [
		'access',
		'content',
		'languages',
		'lookup',
		'members',
		'permalinks',
		'posting',
		'replies',
		'rooms',
		'storage',
		'threads',
	],
	settings: { threadsPerPage, accentColour },
	pages: {
		thread: {
			queryVars: [ 'of_thread' ],
			handler: 'Pages\\ThreadScreen::at_address',
		},
		profile: {
			queryVars: [ 'of_profile' ],
			handler: 'Pages\\ProfileScreen::make',
		},
		room: {
			queryVars: [ 'of_room' ],
			handler: 'Pages\\ListScreens::room_at_address',
		},
		index: { queryVars: [], handler: 'Pages\\ListScreens::index' },
	},
	profileTabs: {
		threads: { label: 'Threads', for: 'everyone', order: 10 },
		replies: { label: 'Replies', for: 'everyone', order: 20 },
	},
	listens: {
		add_query_vars: onFilter(
			'query_vars',
			'Pages\\Address::add_query_vars'
		),
		route_request: onFilter( 'request', 'Pages\\MainQuery::replace_vars', {
			when: 'Pages\\Address::is_forum_address',
		} ),
		// After a plugin for languages has read the page's language, and before SEO plugins read the page.
		show_forum_page: onAction( 'wp', 'Pages\\Router::take_over', {
			priority: 6,
			when: 'Pages\\Address::is_forum_request',
		} ),
	},
	fires: {
		of_pages: filter( 'Filters the forum’s pages.', {
			pages: 'A list. An added one has `slug`, `title`, `render` and optionally `for`.',
		} ),
		of_profile_tabs: filter( 'Filters the tabs of a profile.', {
			tabs: 'A list. An added one has `slug`, `label`, `render` and optionally `for`.',
			member: 'The `WP_User` whose profile it is.',
		} ),
		of_post_actions: filter(
			'Filters the buttons and links below a post.',
			{
				actions:
					'A list. Each has `slug`, `label` and optionally `url` and `icon`.',
				...post,
			}
		),
		of_enqueue_scripts: action(
			'Fires when the forum enqueues its script: on its own pages, and on any that embeds it.'
		),
		...templateActions,
	},
} );
