import { feature, onAction, onFilter } from '#contract';

export const woocommerceFeature = feature( {
	summary:
		'Beside WooCommerce: newcomers register on the shop’s My account page, and come back to the forum.',
	beside: { plugin: 'WooCommerce', defines: 'WC_PLUGIN_FILE' },
	needs: [ 'permalinks', 'setup', 'sign-in' ],
	listens: {
		add_shop_registration: onFilter(
			'of_registration_switches',
			'Woocommerce\\Shop::add_registration_switch'
		),
		offer_shop_registration: onFilter(
			'of_takes_registrations',
			'Woocommerce\\Shop::takes_registrations'
		),
		sign_in_at_shop: onFilter(
			'login_url',
			'Woocommerce\\AccountPage::login_url',
			{
				when: 'Woocommerce\\Shop::alone_takes_registrations',
			}
		),
		return_from_shop_sign_in: onAction(
			[ 'woocommerce_login_form_end', 'woocommerce_register_form_end' ],
			'Woocommerce\\AccountPage::print_way_back'
		),
	},
} );
