<?php

declare( strict_types=1 );

namespace OForum\Uploads;

use Generator;
use OForum\Runtime\Failure;

/**
 * A reply that carries an upload. Its body is sent a piece at a time.
 *
 * @internal
 */
final class Download {
	/**
	 * @param array<string, string>  $headers
	 * @param Generator<string>|null $pieces
	 */
	public function __construct( public int $status, public array $headers, private ?Generator $pieces = null, private int $size = 0 ) {
		// Reads the first piece, so that a missing file fails while an error can still be sent.
		$pieces?->current();
	}

	public function send_body(): void {
		if ( ! $this->pieces ) {
			return;
		}
		// Another plugin's buffer would hold the whole file, with any stray output before it.
		while ( ( ob_get_status()['flags'] ?? 0 ) & PHP_OUTPUT_HANDLER_REMOVABLE ) {
			ob_end_clean();
		}
		if ( ! ob_get_level() && ! headers_sent() ) {
			header( "Content-Length: {$this->size}" );
		}

		try {
			foreach ( $this->pieces as $piece ) {
				// phpcs:ignore WordPress.Security.EscapeOutput -- An upload's bytes.
				echo $piece;
			}
		} catch ( Failure $damaged ) {
			// The body is shorter than announced, which tells the client.
			return;
		}
	}
}
