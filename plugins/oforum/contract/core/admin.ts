import { feature, onAction } from '#contract';

export const adminFeature = feature( {
	summary: 'The panel in wp-admin.',
	needs: [ 'permalinks' ],
	listens: {
		add_admin_page: onAction( 'admin_menu', 'Admin\\Page::add' ),
		announce_forum_address: onAction(
			'admin_notices',
			'Admin\\Page::announce_address',
			{ when: 'Admin\\Page::is_plugins_screen' }
		),
	},
} );
