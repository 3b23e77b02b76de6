import { feature, onAction, onFilter, setting, z } from '#contract';

export const threadsPerPage = setting( {
	name: 'of_threads_per_page',
	group: 'Reading',
	label: 'Threads per page',
	help: 'How many threads a room lists at a time.',
	schema: z.int().min( 1 ).max( 100 ),
	default: 25,
} );

export const pagesFeature = feature( {
	summary: 'What each of the forum’s addresses shows.',
	settings: { threadsPerPage },
	listens: {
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
	},
} );
