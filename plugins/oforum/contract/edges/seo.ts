import { feature, onAction, onFilter } from '#contract';

export const seoFeature = feature( {
	summary:
		'Public rooms and threads in the sitemaps of WordPress and of SEO plugins.',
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
	},
} );
