<?php

declare( strict_types=1 );

namespace OMobile\Woocommerce;

use OMobile\Diagnostics\Finding;

/**
 * @internal
 * @phpstan-import-type FindingShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type HealthChecks from \OMobile\Diagnostics\Diagnostics
 */
final class ShopChecks {
	public function __construct( private StoreApi $store_api ) {}

	/**
	 * @param HealthChecks $checks
	 * @return HealthChecks
	 */
	public function register( array $checks ): array {
		return $checks + array(
			'shop_orders' => array( $this, 'orders' ),
			'shop_signup' => array( $this, 'sign_up' ),
		);
	}

	/** @return FindingShape */
	public function orders(): array {
		if ( $this->store_api->accepts_tokens() ) {
			return Finding::good(
				'shop_orders',
				__( 'Orders from the app belong to its users', 'omobile' ),
				__( 'WooCommerce’s cart and checkout know who is signed in to the app.', 'omobile' )
			);
		}

		return Finding::warning(
			'shop_orders',
			__( 'Orders from the app would be guest orders', 'omobile' ),
			__( 'WooCommerce’s cart and checkout do not know who is signed in to the app, so an order would be missing from its buyer’s account.', 'omobile' ),
			__( 'If your app sells, press Link orders to app users on OMobile’s Diagnostics tab. It adds wc/store to the namespaces that accept access tokens.', 'omobile' )
		);
	}

	/** @return FindingShape */
	public function sign_up(): array {
		$is_open = Shop::takes_registrations();

		// An owner who ticked WordPress's own box expects that people can sign up.
		if ( ! $is_open && get_option( 'users_can_register' ) ) {
			return Finding::warning(
				'shop_signup',
				__( 'The shop keeps people from signing up in the app', 'omobile' ),
				__( 'WordPress lets anyone register, but the app follows WooCommerce, which does not.', 'omobile' ),
				__( 'Under WooCommerce > Settings > Accounts & Privacy, allow account creation on the My account page.', 'omobile' )
			);
		}

		return Finding::good(
			'shop_signup',
			__( 'Signing up in the app follows the shop', 'omobile' ),
			$is_open
				? __( 'WooCommerce lets people create an account, so they can in the app too. They become customers.', 'omobile' )
				: __( 'WooCommerce does not let people create an account on its My account page, so they cannot in the app either.', 'omobile' )
		);
	}
}
