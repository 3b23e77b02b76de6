import { feature, onAction, onFilter } from '#contract';

export const totalCacheFeature = feature( {
	summary: 'Purges the forum’s pages from W3 Total Cache.',
	needs: [ 'page-cache', 'storage' ],
	beside: { plugin: 'W3 Total Cache', defines: 'w3tc_flush_url' },
	listens: {
		purge_total_cache: onAction(
			'of_purge_urls',
			'TotalCache\\TotalCache::purge'
		),
		spare_total_cache: onFilter(
			'w3tc_flushable_post',
			'TotalCache\\TotalCache::is_flushable'
		),
	},
} );
