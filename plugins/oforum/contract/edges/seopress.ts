import { feature, onFilter } from '#contract';
import { onForumHead } from './seo';

export const seopressFeature = feature( {
	summary: 'Forum pages in the head and the sitemaps of SEOPress.',
	needs: [ 'seo' ],
	listens: {
		add_seopress_sitemaps: onFilter(
			'seopress_sitemaps_external_link',
			'Seopress\\Seopress::add_sitemaps'
		),
		give_seopress_title: onForumHead(
			'seopress_titles_title',
			'Seo\\Head::whole_title'
		),
		give_seopress_description: onForumHead(
			'seopress_titles_desc',
			'Seopress\\Seopress::description'
		),
		give_seopress_address: onForumHead(
			'seopress_titles_canonical',
			'Seopress\\Seopress::canonical'
		),
		give_seopress_robots: onForumHead(
			'seopress_titles_noindex_bypass',
			'Seopress\\Seopress::noindex'
		),
		give_seopress_social_address: onForumHead(
			'seopress_social_og_url',
			'Seopress\\Seopress::social_url'
		),
		give_seopress_social_title: onForumHead(
			[
				'seopress_social_og_title',
				'seopress_social_twitter_card_title',
			],
			'Seopress\\Seopress::social_title'
		),
		give_seopress_social_description: onForumHead(
			[ 'seopress_social_og_desc', 'seopress_social_twitter_card_desc' ],
			'Seopress\\Seopress::social_description'
		),
	},
} );
