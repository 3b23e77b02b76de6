import { feature, onFilter } from '#contract';
import { route } from '../access';

export const acceptTokensInShop = route( {
	summary:
		'Let access tokens sign in on WooCommerce’s Store API, so that an app’s order is its user’s.',
	method: 'POST',
	path: '/admin/woocommerce/accept-tokens',
	access: 'manager',
	handler: 'Woocommerce\\StoreApi::accept_tokens',
} );

export const woocommerceFeature = feature( {
	summary:
		'Beside WooCommerce: orders from the app, sign-up by the shop’s rules, and wp-admin for managers.',
	beside: { plugin: 'WooCommerce', defines: 'WC_PLUGIN_FILE' },
	needs: [ 'access', 'accounts', 'diagnostics' ],
	routes: { acceptTokensInShop },
	listens: {
		add_shop_checks: onFilter(
			'omobile_health_checks',
			'Woocommerce\\ShopChecks::register',
			{ priority: 40 }
		),
		follow_shop_registration: onFilter(
			'omobile_signup_is_open',
			'Woocommerce\\Shop::takes_registrations'
		),
		sign_up_as_customer: onFilter(
			'omobile_signup_user_creator',
			'Woocommerce\\Customers::creator'
		),
		let_managers_into_admin: onFilter(
			[
				'woocommerce_prevent_admin_access',
				'woocommerce_disable_admin_bar',
			],
			'Woocommerce\\Shop::unless_manager'
		),
	},
} );
