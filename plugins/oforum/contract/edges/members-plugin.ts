import { feature, onAction, onFilter } from '#contract';
import { META_HOOKS } from '../core/storage';

export const membersPluginFeature = feature( {
	summary: 'The forum follows what the Members plugin allows on its page.',
	needs: [ 'access', 'page-cache', 'pages', 'storage' ],
	beside: { plugin: 'Members', defines: 'members_can_user_view_post' },
	listens: {
		ask_members_plugin: onFilter(
			'of_forum_can_view',
			'MembersPlugin\\Permissions::admits'
		),
		quote_members_plugin: onFilter(
			'of_how_to_join',
			'MembersPlugin\\Permissions::message'
		),
		purge_after_members_roles: onAction(
			META_HOOKS,
			'PageCache\\StalePages::add_all',
			{ when: 'MembersPlugin\\Permissions::is_restriction' }
		),
		purge_after_members_settings: onAction(
			[ 'add_option_members_settings', 'update_option_members_settings' ],
			'PageCache\\StalePages::add_all'
		),
	},
} );
