import { feature, onFilter } from '#contract';
import { onForumHead } from './seo';

export const rankMathFeature = feature( {
	summary: 'Forum pages in the head and the sitemaps of Rank Math.',
	needs: [ 'seo' ],
	listens: {
		add_rank_math_sitemap: onFilter(
			'rank_math/sitemap/providers',
			'RankMath\\RankMathSitemap::register'
		),
		keep_rank_math_sitemap_fresh: onFilter(
			'rank_math/sitemap/enable_caching',
			'RankMath\\RankMathSitemap::may_cache'
		),
		give_rank_math_title: onForumHead(
			[
				'rank_math/frontend/title',
				'rank_math/opengraph/facebook/og_title',
				'rank_math/opengraph/twitter/twitter_title',
			],
			'Seo\\Head::whole_title'
		),
		give_rank_math_address: onForumHead(
			'rank_math/frontend/canonical',
			'Seo\\Head::url'
		),
		give_rank_math_description: onForumHead(
			[
				'rank_math/frontend/description',
				'rank_math/opengraph/facebook/og_description',
				'rank_math/opengraph/twitter/twitter_description',
			],
			'Seo\\Head::description'
		),
		give_rank_math_robots: onForumHead(
			'rank_math/frontend/robots',
			'RankMath\\RankMathHead::robots'
		),
		drop_rank_math_graph: onFilter(
			[ 'rank_math/json_ld', 'rank_math/opengraph/slack_enhanced_data' ],
			'RankMath\\RankMathHead::nothing',
			{ priority: 'last', when: 'Seo\\Head::is_forum_page' }
		),
	},
} );
