<?php

declare( strict_types=1 );

namespace OMobile\Auth;

use OMobile\Access\Users;
use OMobile\Lockouts\Throttle;
use OMobile\Runtime\Failure;
use WP_Error;
use WP_User;

/**
 * Checks a password as wp-login.php does, within the throttle.
 *
 * @internal
 */
final class Passwords {
	private const CORE_ERRORS = array( 'invalid_username', 'invalid_email', 'incorrect_password', 'empty_username', 'empty_password', 'authentication_failed' );

	public function __construct( private Throttle $throttle ) {}

	/** WordPress hashes a password as its forms deliver it: trimmed, and with slashes added. */
	public static function as_posted( string $password ): string {
		return wp_slash( trim( $password ) );
	}

	public function sign_in( string $identifier, string $password, string $install_id ): WP_User {
		$password = self::as_posted( $password );
		$account  = Users::find( $identifier );
		$spared   = $this->throttle->spares( $identifier, $install_id );
		$this->throttle->admit( $identifier, $spared );

		$result = '' === $password ? new WP_Error( 'empty_password' ) : self::authenticate( $identifier, $password );
		if ( $result instanceof WP_User ) {
			$this->throttle->passed( $identifier, $spared );

			return $result;
		}

		$this->throttle->failed( $identifier, $spared );
		if ( ! $account ) {
			// Takes as long as the check that a real account gets.
			wp_hash_password( $password );
		} elseif ( ! in_array( $result->get_error_code(), self::CORE_ERRORS, true ) && wp_check_password( $password, $account->user_pass, $account->ID ) ) {
			// Another plugin's reason shows that the account exists, so only its owner is told.
			throw new Failure( 'omobile_sign_in_refused', wp_strip_all_tags( $result->get_error_message() ), 403 );
		}

		throw new Failure( 'omobile_invalid_credentials', __( 'The username, email address or password is wrong.', 'omobile' ), 401 );
	}

	/** For a signed-in user. A 401 here would make an app refresh its token and try again. */
	public function confirm( WP_User $user, string $password ): void {
		$this->throttle->admit( $user->user_login, spared: true );
		if ( ! wp_check_password( self::as_posted( $password ), $user->user_pass, $user->ID ) ) {
			$this->throttle->failed( $user->user_login, spared: true );

			throw new Failure( 'omobile_wrong_password', __( 'The current password is wrong.', 'omobile' ), 403 );
		}
		$this->throttle->passed( $user->user_login, spared: true );
	}

	private static function authenticate( string $identifier, string $password ): WP_User|WP_Error {
		$not_an_api_request = static fn(): bool => false;

		add_filter( 'application_password_is_api_request', $not_an_api_request, PHP_INT_MAX );
		try {
			return wp_authenticate( $identifier, $password );
		} finally {
			remove_filter( 'application_password_is_api_request', $not_an_api_request, PHP_INT_MAX );
		}
	}
}
