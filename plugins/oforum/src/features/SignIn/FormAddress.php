<?php

declare( strict_types=1 );

namespace OForum\SignIn;

/**
 * The address of the forum's sign-in page, which holds the language and the page to return to.
 * Each form sends it to wp-login.php as `of_form`, and so does the link in a mail.
 *
 * @internal
 */
final class FormAddress {
	public const FIELD = 'of_form';

	public static function is_in_request(): bool {
		return did_action( 'login_init' ) && '' !== self::in_request();
	}

	public static function in_request(): string {
		return self::within_site( self::sent( self::FIELD ) );
	}

	/** Empty for an address on another site. */
	public static function within_site( string $url ): string {
		return '' === $url ? '' : wp_validate_redirect( $url, '' );
	}

	/** @param string $notice A key of Notices. */
	public static function of_step( string $form_url, string $step, string $notice = '' ): string {
		$args = array(
			'step'   => 'sign-in' === $step ? false : $step,
			'notice' => '' === $notice ? false : $notice,
		);

		return add_query_arg( $args, $form_url );
	}

	/** A field of the form or the query, as it was typed. */
	public static function sent( string $name ): string {
		// phpcs:ignore WordPress.Security.NonceVerification, WordPress.Security.ValidatedSanitizedInput -- Guests have no nonce; callers check it.
		$value = wp_unslash( $_POST[ $name ] ?? $_GET[ $name ] ?? '' );

		return is_string( $value ) ? $value : '';
	}

	public static function leave_for( string $url, int $status = 303 ): void {
		nocache_headers();
		if ( wp_safe_redirect( $url, $status ) ) {
			exit;
		}
	}
}
