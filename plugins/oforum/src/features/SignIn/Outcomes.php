<?php

declare( strict_types=1 );

namespace OForum\SignIn;

use WP_Error;

/**
 * Brings someone back from wp-login.php to the forum's form. An objection that the forum does not know is another
 * plugin's, and may need that plugin's fields: then they stay on wp-login.php.
 *
 * @internal
 */
final class Outcomes {
	/** @var list<string> */
	private array $unreached = array();

	public function on_sign_in_errors( mixed $errors ): mixed {
		$codes = array( 'empty_username', 'empty_password', 'invalid_username', 'invalid_email', 'incorrect_password' );
		self::return_with( $errors, 'sign-in', array_fill_keys( $codes, 'wrong' ) );

		return $errors;
	}

	public function on_registration_errors( mixed $redirect_to, mixed $errors = null ): mixed {
		$notices = array(
			'empty_username'   => 'invalid_username',
			'invalid_username' => 'invalid_username',
			'username_exists'  => 'username_exists',
			'empty_email'      => 'invalid_email',
			'invalid_email'    => 'invalid_email',
			'email_exists'     => 'email_exists',
			'oforum_too_many'  => 'too_many',
			'oforum_trapped'   => 'trapped',
		);
		self::return_with( $errors, 'register', $notices );

		return $redirect_to;
	}

	/** An unknown name gets the same answer as a known one. */
	public function on_lost_password_errors( mixed $errors = null ): void {
		$codes = $errors instanceof WP_Error ? $errors->get_error_codes() : array();
		if ( $codes && ! array_diff( $codes, array( 'invalid_email', 'invalidcombo' ) ) ) {
			FormAddress::leave_for( FormAddress::of_step( FormAddress::in_request(), 'lost-password', 'link_sent' ) );
		}
		$notices = array(
			'empty_username'                  => 'no_name',
			'retrieve_password_email_failure' => 'mail_failed',
		);
		self::return_with( $errors, 'lost-password', $notices );
	}

	public function on_password_errors( mixed $errors ): void {
		self::return_with( $errors, 'set-password', array_fill_keys( array( 'password_reset_mismatch', 'password_reset_empty_space' ), 'mismatch' ) );
	}

	public function on_password_set(): void {
		PasswordLink::close();
		FormAddress::leave_for( FormAddress::of_step( FormAddress::in_request(), 'sign-in', 'password_set' ) );
	}

	public function on_mail_failed( WP_Error $error ): void {
		$this->unreached = array( ...$this->unreached, ...array_values( (array) ( $error->get_error_data()['to'] ?? array() ) ) );
	}

	/** WordPress says "check your mail" even when it could not send any. */
	public function on_registered( int $user_id ): void {
		$user = get_userdata( $user_id );
		if ( $user && in_array( $user->user_email, $this->unreached, true ) ) {
			FormAddress::leave_for( FormAddress::of_step( FormAddress::in_request(), 'lost-password', 'welcome_failed' ) );
		}
	}

	/** @param array<string, string> $notices By WordPress's error code. */
	private static function return_with( mixed $errors, string $step, array $notices ): void {
		$codes = $errors instanceof WP_Error ? $errors->get_error_codes() : array();
		// A plugin that rewrites the messages hides something, or adds something such as the tries that are left.
		if ( ! $codes || array_diff( $codes, array_keys( $notices ) ) || has_filter( 'login_errors' ) ) {
			return;
		}
		$keys = array_unique( array_intersect_key( $notices, array_flip( $codes ) ) );

		// With 307 the browser posts the fields again, so the form keeps what was typed and nothing is stored.
		FormAddress::leave_for( FormAddress::of_step( FormAddress::in_request(), $step, implode( ',', $keys ) ), 307 );
	}
}
