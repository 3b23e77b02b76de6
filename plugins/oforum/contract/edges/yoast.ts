import { feature, onFilter } from '#contract';
import { onForumHead } from './seo';

export const yoastFeature = feature( {
	summary: 'Forum pages in the head and the sitemaps of Yoast SEO.',
	needs: [ 'seo' ],
	listens: {
		add_yoast_sitemap: onFilter(
			'wpseo_sitemaps_providers',
			'Yoast\\YoastSitemap::register'
		),
		give_yoast_title: onForumHead(
			[ 'wpseo_title', 'wpseo_opengraph_title' ],
			'Seo\\Head::whole_title'
		),
		give_yoast_address: onForumHead(
			[ 'wpseo_canonical', 'wpseo_opengraph_url' ],
			'Seo\\Head::url'
		),
		give_yoast_description: onForumHead(
			[ 'wpseo_metadesc', 'wpseo_opengraph_desc' ],
			'Seo\\Head::description'
		),
		drop_yoast_graph: onForumHead(
			'wpseo_json_ld_output',
			'Yoast\\YoastHead::no_graph'
		),
	},
} );
