<?php

declare( strict_types=1 );

namespace OForum\Woocommerce;

use OForum\Permalinks\Urls;

/**
 * The shop's My account page as the forum's sign-in page.
 *
 * @internal
 */
final class AccountPage {
	public function __construct( private Urls $urls ) {}

	/** Only the forum's own links change. They are those that lead back to it. */
	public function login_url( mixed $url, mixed $return_to = '' ): mixed {
		if ( ! $return_to || ! did_action( 'init' ) || $this->urls->forum() !== $return_to ) {
			return $url;
		}
		$page_id = wc_get_page_id( 'myaccount' );
		if ( $page_id < 1 || 'publish' !== get_post_status( $page_id ) || self::is_behind_coming_soon() ) {
			return $url;
		}

		return add_query_arg( 'redirect_to', rawurlencode( $return_to ), (string) get_permalink( $page_id ) );
	}

	/** WooCommerce's forms return to their field `redirect`, and ignore WordPress's `redirect_to`. */
	public static function print_way_back(): void {
		// phpcs:ignore WordPress.Security.NonceVerification, WordPress.Security.ValidatedSanitizedInput -- It changes nothing, and is validated below.
		$wanted = wp_unslash( $_GET['redirect_to'] ?? '' );
		$url    = is_string( $wanted ) ? wp_validate_redirect( $wanted ) : '';

		if ( '' !== $url ) {
			printf( '<input type="hidden" name="redirect" value="%s">', esc_url( $url ) );
		}
	}

	/** A shop that is not launched yet can hide every page from guests, its sign-in form too. */
	private static function is_behind_coming_soon(): bool {
		return 'yes' === get_option( 'woocommerce_coming_soon' ) && 'yes' !== get_option( 'woocommerce_store_pages_only' );
	}
}
