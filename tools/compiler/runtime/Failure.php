<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

use RuntimeException;
use WP_Error;

/**
 * Something the caller should be told. Logic throws it; a route, a command or a global class turns it
 * into its own kind of error.
 *
 * @internal
 */
final class Failure extends RuntimeException {
	/** @param array<string, mixed> $data Sent beside the status. `retry_after` also becomes the Retry-After header. */
	public function __construct( public string $error_code, string $message, public int $status = 400, public array $data = array() ) {
		parent::__construct( $message );
	}

	/** Bad input, in the shape core gives it, so that a form can show the message at its field. */
	public static function invalid( string $field, string $message ): self {
		return new self( 'rest_invalid_param', $message, 400, array( 'params' => array( $field => $message ) ) );
	}

	public function to_wp_error(): WP_Error {
		return new WP_Error( $this->error_code, $this->getMessage(), array( 'status' => $this->status ) + $this->data );
	}
}
