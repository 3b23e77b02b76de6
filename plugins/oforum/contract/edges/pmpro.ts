import { feature, onAction, onFilter } from '#contract';

export const pmproFeature = feature( {
	summary:
		'The forum follows the levels that Paid Memberships Pro asks for on its page.',
	needs: [ 'access', 'page-cache', 'pages' ],
	beside: {
		plugin: 'Paid Memberships Pro',
		defines: 'pmpro_has_membership_access',
	},
	listens: {
		ask_pmpro: onFilter(
			'of_forum_can_view',
			'Pmpro\\Memberships::admits'
		),
		quote_pmpro: onFilter(
			'of_how_to_join',
			'Pmpro\\Memberships::message'
		),
		purge_after_pmpro_levels: onAction(
			'pmpro_after_updating_post_level_restrictions',
			'PageCache\\StalePages::add_all',
			{ when: 'PageCache\\SiteChanges::is_forum_page' }
		),
	},
} );
