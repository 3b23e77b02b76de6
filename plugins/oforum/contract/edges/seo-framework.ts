import { feature, onFilter } from '#contract';
import { onForumHead } from './seo';

export const seoFrameworkFeature = feature( {
	summary: 'Forum pages in the head and the sitemaps of The SEO Framework.',
	needs: [ 'seo' ],
	listens: {
		add_seo_framework_addresses: onFilter(
			'the_seo_framework_sitemap_additional_urls',
			'SeoFramework\\SeoFramework::add_addresses'
		),
		give_seo_framework_title: onForumHead(
			'the_seo_framework_title_from_generation',
			'SeoFramework\\SeoFramework::title'
		),
		give_seo_framework_description: onForumHead(
			'the_seo_framework_generated_description',
			'Seo\\Head::description'
		),
		give_seo_framework_tags: onForumHead(
			'the_seo_framework_meta_render_data',
			'SeoFramework\\SeoFramework::tags'
		),
		keep_seo_framework_on: onForumHead(
			'the_seo_framework_query_supports_seo',
			'SeoFramework\\SeoFramework::supports_page'
		),
		drop_seo_framework_graph: onForumHead(
			'the_seo_framework_schema_graph_data',
			'SeoFramework\\SeoFramework::no_graph'
		),
	},
} );
