import { feature, onAction, onFilter } from '#contract';

export const coreGuardFeature = feature( {
	summary:
		'Holds WordPress’s own queries, links and export to the visibility rule.',
	needs: [ 'access', 'levels', 'lookup', 'permalinks', 'storage' ],
	listens: {
		keep_query_filters_on: onAction(
			'pre_get_posts',
			'CoreGuard\\CoreQueries::keep_filters_on',
			{ priority: 'last' }
		),
		narrow_query: onFilter(
			'posts_where',
			'CoreGuard\\CoreQueries::narrow',
			{
				priority: 'last',
			}
		),
		narrow_neighbour_query: onFilter(
			[ 'get_next_post_where', 'get_previous_post_where' ],
			'CoreGuard\\CoreQueries::narrow_neighbours',
			{ priority: 'last' }
		),
		stop_address_guess: onFilter(
			'redirect_canonical',
			'CoreGuard\\CoreGuard::stop_guess',
			{ when: 'CoreGuard\\CoreGuard::is_guessing' }
		),
		stop_author_redirect: onFilter(
			'redirect_canonical',
			'CoreGuard\\AuthorPages::stop_redirect'
		),
		hide_author_address: onFilter(
			'pre_handle_404',
			'CoreGuard\\AuthorPages::hide_address'
		),
		hide_title_in_admin: onFilter(
			'the_title',
			'CoreGuard\\CoreGuard::title_in_admin',
			{
				priority: 'last',
				when: 'CoreGuard\\CoreGuard::is_forum_title_in_admin',
			}
		),
		give_permalink: onFilter(
			'post_type_link',
			'CoreGuard\\CoreGuard::permalink',
			{ when: 'CoreGuard\\CoreGuard::is_forum_link' }
		),
		limit_export: onAction(
			[ 'load-export.php', 'export_wp' ],
			'CoreGuard\\CoreGuard::limit_export'
		),
	},
} );
