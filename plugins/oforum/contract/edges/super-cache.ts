import { feature, onAction } from '#contract';

export const superCacheFeature = feature( {
	summary: 'Purges the forum’s pages from WP Super Cache.',
	needs: [ 'page-cache' ],
	beside: { plugin: 'WP Super Cache', defines: 'wp_cache_clear_cache' },
	listens: {
		purge_super_cache: onAction(
			'of_purge_urls',
			'SuperCache\\SuperCache::purge'
		),
	},
} );
