<?php

declare( strict_types=1 );

namespace OForum\SignIn;

use OForum\Permalinks\Urls;
use OForum\Runtime\Settings;

/**
 * Decides when a step needs the site's own form, and where that is.
 *
 * @internal
 */
final class HandOver {
	/** The action with which wp-login.php lets plugins add fields, by step. */
	public const FORM_HOOKS = array(
		'sign-in'       => 'login_form',
		'register'      => 'register_form',
		'lost-password' => 'lostpassword_form',
		'set-password'  => 'resetpass_form',
	);

	public function __construct( private Settings $settings, private Urls $urls ) {}

	public function is_needed( string $step ): bool {
		$is_moved        = ! Entrance::is_core_page( wp_login_url( $this->urls->forum() ) );
		$is_less_secure  = force_ssl_admin() && ! is_ssl();
		$registers_apart = 'register' === $step && ( is_multisite() || ! Entrance::is_core_page( wp_registration_url() ) );
		$can_show        = ! $is_moved && ! $is_less_secure && ! $registers_apart && ! self::has_scripted_fields( $step );

		return ! apply_filters( 'of_use_sign_in_form', $can_show && $this->settings->get( 'of_sign_in_forms' ), $step );
	}

	public function url( string $step, string $return_to ): string {
		if ( 'lost-password' === $step ) {
			return wp_lostpassword_url();
		}
		if ( 'register' === $step && get_option( 'users_can_register' ) ) {
			return wp_registration_url();
		}

		// Asked with the forum's address, by which a shop knows the forum's links.
		return add_query_arg( 'redirect_to', rawurlencode( $return_to ), wp_login_url( $this->urls->forum() ) );
	}

	/** A CAPTCHA's field is of no use without the scripts that it loads on wp-login.php alone. */
	private static function has_scripted_fields( string $step ): bool {
		global $wp_filter;

		$listeners = array_sum( array_map( 'count', $wp_filter[ self::FORM_HOOKS[ $step ] ]->callbacks ?? array() ) );
		// The forum's bot trap needs no script.
		$own = 'register' === $step ? 1 : 0;

		return $listeners > $own && has_action( 'login_enqueue_scripts' );
	}
}
