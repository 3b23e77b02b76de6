import { feature, onAction } from '#contract';

export const litespeedFeature = feature( {
	summary: 'Purges the forum’s pages from LiteSpeed Cache.',
	needs: [ 'page-cache', 'storage' ],
	beside: { plugin: 'LiteSpeed Cache', defines: 'LSCWP_V' },
	listens: {
		purge_litespeed: onAction(
			'of_purge_urls',
			'Litespeed\\Litespeed::purge'
		),
		spare_litespeed: onAction(
			'transition_post_status',
			'Litespeed\\Litespeed::skip_own_purge',
			{ priority: 9 }
		),
	},
} );
