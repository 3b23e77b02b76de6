import { feature, onAction, onFilter } from '#contract';

export const coreGuardFeature = feature( {
	summary:
		'Holds WordPress’s own queries, links and export to the visibility rule.',
	listens: {
		keep_query_filters_on: onAction(
			'pre_get_posts',
			'Access\\CoreQueries::keep_filters_on',
			{ priority: 'last' }
		),
		narrow_query: onFilter( 'posts_where', 'Access\\CoreQueries::narrow', {
			priority: 'last',
		} ),
		narrow_neighbour_query: onFilter(
			[ 'get_next_post_where', 'get_previous_post_where' ],
			'Access\\CoreQueries::narrow_neighbours',
			{ priority: 'last' }
		),
		stop_address_guess: onFilter(
			'redirect_canonical',
			'Access\\CoreGuard::stop_guess',
			{ when: 'Access\\CoreGuard::is_guessing' }
		),
		stop_author_redirect: onFilter(
			'redirect_canonical',
			'Access\\AuthorPages::stop_redirect'
		),
		hide_author_address: onFilter(
			'pre_handle_404',
			'Access\\AuthorPages::hide_address'
		),
		hide_title_in_admin: onFilter(
			'the_title',
			'Access\\CoreGuard::title_in_admin',
			{
				priority: 'last',
				when: 'Access\\CoreGuard::is_forum_title_in_admin',
			}
		),
		give_permalink: onFilter(
			'post_type_link',
			'Access\\CoreGuard::permalink',
			{ when: 'Access\\CoreGuard::is_forum_link' }
		),
		limit_export: onAction(
			[ 'load-export.php', 'export_wp' ],
			'Access\\CoreGuard::limit_export'
		),
	},
} );
