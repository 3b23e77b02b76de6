import { feature, onAction, onFilter } from '#contract';

export const nginxHelperFeature = feature( {
	summary: 'Purges the forum’s pages from Nginx Helper.',
	needs: [ 'page-cache', 'storage' ],
	beside: { plugin: 'Nginx Helper', defines: 'Nginx_Helper' },
	listens: {
		purge_nginx_helper: onAction(
			'of_purge_urls',
			'NginxHelper\\NginxHelper::purge'
		),
		spare_nginx_helper: onFilter(
			'rt_nginx_helper_exclude_post_types',
			'NginxHelper\\NginxHelper::exclude_forum'
		),
	},
} );
