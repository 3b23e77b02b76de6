import { feature, onFilter } from '#contract';
import { onForumHead } from './seo';

export const aioseoFeature = feature( {
	summary: 'Forum pages in the head and the sitemaps of All in One SEO.',
	needs: [ 'seo' ],
	listens: {
		add_aioseo_sitemaps: onFilter(
			'aioseo_sitemap_indexes',
			'Aioseo\\Aioseo::add_sitemaps'
		),
		give_aioseo_title: onForumHead(
			'aioseo_title',
			'Seo\\Head::whole_title'
		),
		give_aioseo_address: onForumHead(
			'aioseo_canonical_url',
			'Seo\\Head::url'
		),
		give_aioseo_description: onForumHead(
			'aioseo_description',
			'Seo\\Head::description'
		),
		give_aioseo_robots: onForumHead(
			'aioseo_robots_meta',
			'Aioseo\\Aioseo::robots'
		),
		give_aioseo_social_tags: onForumHead(
			[ 'aioseo_facebook_tags', 'aioseo_twitter_tags' ],
			'Aioseo\\Aioseo::social_tags'
		),
		drop_aioseo_graph: onForumHead(
			'aioseo_schema_disable',
			'Aioseo\\Aioseo::disables_graph'
		),
		drop_aioseo_author: onForumHead(
			'aioseo_author_meta',
			'Aioseo\\Aioseo::names_author'
		),
	},
} );
