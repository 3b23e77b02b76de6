import { feature, onAction } from '#contract';

export const cacheEnablerFeature = feature( {
	summary: 'Purges the forum’s pages from Cache Enabler.',
	needs: [ 'page-cache' ],
	beside: { plugin: 'Cache Enabler', defines: 'CACHE_ENABLER_VERSION' },
	listens: {
		purge_cache_enabler: onAction(
			'of_purge_urls',
			'CacheEnabler\\CacheEnabler::purge'
		),
	},
} );
