import { feature, onAction } from '#contract';

export const wpRocketFeature = feature( {
	summary: 'Purges the forum’s pages from WP Rocket.',
	needs: [ 'page-cache' ],
	beside: { plugin: 'WP Rocket', defines: 'WP_ROCKET_VERSION' },
	listens: {
		purge_wp_rocket: onAction(
			'of_purge_urls',
			'WpRocket\\WpRocket::purge'
		),
	},
} );
