import { feature, onAction, onFilter } from '#contract';
import { onChange } from '../core/page-cache';

export const polylangFeature = feature( {
	summary: 'The forum under its page in each of Polylang’s languages.',
	needs: [ 'languages', 'page-cache', 'pages', 'permalinks' ],
	beside: { plugin: 'Polylang', defines: 'POLYLANG_VERSION' },
	listens: {
		list_polylang_translations: onFilter(
			'of_page_translations',
			'Polylang\\PageLanguages::translations'
		),
		add_polylang_language: onFilter(
			'of_forum_root',
			'Polylang\\PageLanguages::add_language'
		),
		use_polylang_default: onFilter(
			'of_site_locale',
			'Polylang\\PageLanguages::default_locale'
		),
		renew_rules_for_polylang: onAction(
			'pll_save_post',
			'Permalinks\\RewriteRules::renew_if_stale',
			{ when: 'Permalinks\\RewriteRules::is_page' }
		),
		purge_after_polylang_change: onChange(
			[
				'created_language',
				'edited_language',
				'delete_language',
				'update_option_polylang',
			],
			'PageCache\\StalePages::add_all'
		),
		link_polylang_home: onFilter(
			'of_home_url',
			'Polylang\\PageLanguages::home_url'
		),
		choose_polylang_language: onFilter(
			'pll_get_current_language',
			'Polylang\\Visits::language_of_address'
		),
		correct_polylang_redirect: onFilter(
			'pll_check_canonical_url',
			'Polylang\\Visits::own_address',
			{ when: 'Pages\\Address::is_below_forum_page' }
		),
		note_polylang_visit: onAction(
			'of_showing_screen',
			'Polylang\\Visits::note'
		),
		link_polylang_switcher: onFilter(
			'pll_pre_translation_url',
			'Polylang\\Visits::same_place',
			{ priority: 'last', when: 'Pages\\Address::is_below_forum_page' }
		),
	},
} );
