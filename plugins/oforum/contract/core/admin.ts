import { feature, onAction, onFilter } from '#contract';

export const adminFeature = feature( {
	summary: 'The panel in wp-admin.',
	needs: [ 'permalinks' ],
	listens: {
		add_admin_page: onAction( 'admin_menu', 'Admin\\Page::add' ),
		add_settings_link: onFilter(
			'plugin_action_links',
			'Admin\\Page::add_settings_link',
			{ when: 'Runtime\\Assets\\PluginsScreen::is_own_row' }
		),
		announce_forum_address: onAction(
			'admin_notices',
			'Admin\\Page::announce_address',
			{ when: 'Runtime\\Assets\\PluginsScreen::is_open' }
		),
	},
} );
