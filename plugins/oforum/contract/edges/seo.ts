import { feature, onAction, onFilter, type Handler } from '#contract';

/** For an SEO plugin's filters on the head. They fire only where it is active, and on every page. */
export const onForumHead = ( hooks: string | string[], handler: Handler ) =>
	onFilter( hooks, handler, { when: 'Seo\\Head::is_forum_page' } );

export const seoFeature = feature( {
	summary: 'The head of forum pages, structured data, feeds and sitemaps.',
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
		// After the plugins that send guests to the sign-in page.
		send_sitemap_file: onAction(
			'template_redirect',
			'Seo\\SitemapFiles::send',
			{ priority: 'last', when: 'Seo\\SitemapFiles::is_asked_for' }
		),
		describe_forum_page: onAction(
			'of_showing_screen',
			'Seo\\Head::describe'
		),
	},
} );
