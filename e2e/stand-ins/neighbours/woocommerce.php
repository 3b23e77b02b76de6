<?php
/**
 * What the two plugins meet of WooCommerce: its registration, its lock on wp-admin, and a checkout that serves guests too.
 * Load it as a must-use plugin.
 */

define( 'WC_PLUGIN_FILE', __FILE__ );

add_action( 'init', static fn() => add_role( 'customer', 'Customer', array( 'read' => true ) ) );

/** @param array<string, string> $more Further fields of the user. */
function wc_create_new_customer( string $email, string $login = '', string $password = '', array $more = array() ): int|WP_Error {
	$objections = apply_filters( 'woocommerce_registration_errors', new WP_Error(), $login, $email );
	if ( ! is_email( $email ) ) {
		$objections->add( 'email', 'Not an email address.' );
	}
	$user = array(
		'user_login' => $login,
		'user_email' => $email,
		'user_pass'  => $password,
		'role'       => 'customer',
	);

	return $objections->has_errors() ? $objections : wp_insert_user( apply_filters( 'woocommerce_new_customer_data', $user + $more ) );
}

function wc_get_page_id( string $page ): int {
	return (int) get_option( "woocommerce_{$page}_page_id", -1 );
}

add_action(
	'admin_init',
	static function (): void {
		$is_page     = ! in_array( $GLOBALS['pagenow'], array( 'admin-ajax.php', 'admin-post.php' ), true );
		$is_customer = apply_filters( 'woocommerce_disable_admin_bar', true ) && ! current_user_can( 'edit_posts' );

		if ( apply_filters( 'woocommerce_prevent_admin_access', $is_page && $is_customer ) ) {
			wp_safe_redirect( home_url( '/my-account/' ) );
			exit;
		}
	}
);

add_shortcode(
	'woocommerce_my_account',
	static function (): string {
		ob_start();
		do_action( 'woocommerce_login_form_end' );
		do_action( 'woocommerce_register_form_end' );

		return '<form class="shop-account">' . ob_get_clean() . '</form>';
	}
);

add_action(
	'rest_api_init',
	static fn() => register_rest_route(
		'wc/store/v1',
		'/checkout',
		array(
			'methods'             => 'POST',
			'permission_callback' => '__return_true',
			'callback'            => static fn(): array => array( 'customer_id' => get_current_user_id() ),
		)
	)
);
