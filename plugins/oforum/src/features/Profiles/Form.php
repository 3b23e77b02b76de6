<?php

declare( strict_types=1 );

namespace OForum\Profiles;

use OForum\Runtime\Failure;

/**
 * What a profile's form has posted.
 *
 * @internal
 */
final class Form {
	public const NONCE = 'of_profile_form';

	public static function is_sent(): bool {
		return 'POST' === sanitize_text_field( wp_unslash( $_SERVER['REQUEST_METHOD'] ?? '' ) );
	}

	public static function demand_nonce(): void {
		if ( ! self::has( '_wpnonce' ) ) {
			// PHP drops the whole of a form that is over its limit.
			throw new Failure( 'oforum_form_lost', __( 'The form did not arrive. If you chose a picture, choose a smaller one.', 'oforum' ) );
		}
		if ( ! wp_verify_nonce( self::text( '_wpnonce' ), self::NONCE ) ) {
			throw new Failure( 'oforum_form_expired', __( 'This page was open for too long. Send the form again.', 'oforum' ), 403 );
		}
	}

	public static function has( string $name ): bool {
		// phpcs:ignore WordPress.Security.NonceVerification -- See demand_nonce().
		return isset( $_POST[ $name ] );
	}

	public static function text( string $name ): string {
		// phpcs:ignore WordPress.Security.NonceVerification, WordPress.Security.ValidatedSanitizedInput -- See demand_nonce(), and Checks.
		$value = wp_unslash( $_POST[ $name ] ?? '' );

		return is_string( $value ) && preg_match( '//u', $value ) ? trim( str_replace( "\r\n", "\n", $value ) ) : '';
	}

	public static function leave_for( string $url ): void {
		if ( wp_safe_redirect( $url, 303 ) ) {
			exit;
		}
	}
}
