<?php

declare( strict_types=1 );

namespace OForum\Api;

use OForum\Access\Viewer;
use OForum\Runtime\Failure;

/**
 * What the AJAX actions share: the nonce, and the shape of an answer.
 *
 * @internal
 */
final class Ajax {
	/** @param callable(Viewer): array<string, mixed> $work */
	public static function answer( callable $work ): void {
		try {
			if ( ! check_ajax_referer( 'of_ajax', 'nonce', false ) ) {
				$message = __( 'The nonce is missing or has expired. Send OF.ajaxNonce from a freshly loaded forum page.', 'oforum' );

				throw new Failure( 'oforum_invalid_nonce', $message, 403 );
			}
			wp_send_json_success( $work( Viewer::current() ) );
		} catch ( Failure $failure ) {
			wp_send_json_error(
				array(
					'code'    => $failure->error_code,
					'message' => $failure->getMessage(),
				),
				$failure->status
			);
		}
	}

	public static function field( string $name ): string {
		// phpcs:ignore WordPress.Security.NonceVerification -- answer() has checked it.
		return sanitize_key( $_POST[ $name ] ?? '' );
	}
}
