<?php

declare( strict_types=1 );

namespace OMobile\Woocommerce;

use OMobile\Access\Gate;

/** @internal */
final class Shop {
	public static function is_active(): bool {
		return defined( 'WC_PLUGIN_FILE' );
	}

	/** The switch for the My account page. The one for the checkout makes accounts only with an order. */
	public static function takes_registrations(): bool {
		return 'yes' === get_option( 'woocommerce_enable_myaccount_registration' );
	}

	/** WooCommerce keeps everyone who cannot write posts out of wp-admin, and so would an OMobile Manager. */
	public static function unless_manager( mixed $is_kept_out ): bool {
		return $is_kept_out && ! current_user_can( Gate::admin_capability() );
	}
}
