import { feature, onAction, onFilter } from '#contract';

export const seoFeature = feature( {
	summary:
		'Public rooms and threads in the sitemaps of WordPress and of SEO plugins.',
	needs: [
		'access',
		'content',
		'lookup',
		'pages',
		'permalinks',
		'rooms',
		'threads',
	],
	pages: {
		feed: {
			queryVars: [ 'of_room', 'of_feed' ],
			handler: 'Seo\\Feed::make',
		},
	},
	listens: {
		add_core_sitemap: onAction(
			'wp_sitemaps_init',
			'Seo\\CoreSitemap::register'
		),
		add_yoast_sitemap: onFilter(
			'wpseo_sitemaps_providers',
			'Seo\\Sitemap::add_to_yoast'
		),
		add_seo_framework_addresses: onFilter(
			'the_seo_framework_sitemap_additional_urls',
			'Seo\\Sitemap::add_to_seo_framework'
		),
		describe_forum_page: onAction(
			'of_showing_screen',
			'Seo\\Head::describe'
		),
	},
} );
