import {
	feature,
	onAction,
	onFilter,
	setting,
	step,
	stored,
	z,
} from '#contract';

export const forumPageId = stored( {
	in: 'option',
	name: 'oforum_page_id',
	summary: 'The page whose address the forum lives under.',
} );

export const knownPagePassword = stored( {
	in: 'user option',
	name: 'of_page_password',
	summary:
		'A hash of the forum page’s password, once a member has entered it.',
} );

export const createForumPage = step( {
	on: 'install',
	summary: 'Creates the forum page, unless it exists.',
	handler: 'Pages\\ForumPage::ensure',
} );

export const deleteForumPage = step( {
	on: 'uninstall',
	summary: 'Deletes the forum page.',
	handler: 'Pages\\ForumPage::delete',
} );

export const threadsPerPage = setting( {
	name: 'of_threads_per_page',
	group: 'Reading',
	label: 'Threads per page',
	help: 'How many threads a room lists at a time.',
	schema: z.int().min( 1 ).max( 100 ),
	default: 25,
} );

export const pagesFeature = feature( {
	summary: 'The forum’s page, its addresses, and what each of them shows.',
	stored: { forumPageId, knownPagePassword },
	settings: { threadsPerPage },
	lifecycle: { createForumPage, deleteForumPage },
	listens: {
		add_rewrite_rules: onFilter(
			'rewrite_rules_array',
			'Pages\\Urls::add_rules'
		),
		renew_rewrite_rules: onAction(
			'clean_post_cache',
			'Pages\\Urls::on_page_changed',
			{ when: 'Pages\\Urls::is_page' }
		),
		add_query_vars: onFilter(
			'query_vars',
			'Pages\\Router::add_query_vars'
		),
		route_request: onFilter( 'request', 'Pages\\Router::main_query', {
			when: 'Pages\\Router::is_forum_address',
		} ),
		show_forum_page: onAction( 'wp', 'Pages\\Router::take_over', {
			priority: 0,
			when: 'Pages\\Router::is_forum_request',
		} ),
		label_forum_page: onFilter(
			'display_post_states',
			'Pages\\ForumPage::add_label'
		),
		remember_deleted_page: onAction(
			'before_delete_post',
			'Pages\\ForumPage::remember_deleted',
			{ when: 'Pages\\ForumPage::has_id' }
		),
	},
} );
