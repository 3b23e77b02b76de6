<?php

declare( strict_types=1 );

namespace OForum\Mail;

/**
 * One worker's hold on the notifications that make one mail.
 *
 * @internal
 */
final class Claim {
	public string $token;

	public function __construct( public int $user_id, public string $frequency, public int $attempt ) {
		$this->token = bin2hex( random_bytes( 16 ) );
	}

	public function is_digest(): bool {
		return 'immediate' !== $this->frequency;
	}
}
