<?php

declare( strict_types=1 );

namespace OForum\Mail;

/**
 * One worker's lease on the notifications that make one mail.
 *
 * @internal
 * @phpstan-import-type Conditions from \OForum\Runtime\Tables\Clause
 */
final class Claim {
	/** @param Conditions $lease */
	public function __construct( public int $user_id, public string $frequency, public array $lease ) {}

	public function is_digest(): bool {
		return 'immediate' !== $this->frequency;
	}
}
