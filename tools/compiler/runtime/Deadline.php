<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

/**
 * When a batch of work should stop and leave the rest to the next run.
 *
 * @internal
 */
final class Deadline {
	/** Safely inside the 30 seconds that many hosts give a request. */
	public const REQUEST_SECONDS = 20;

	private float $ends_at;

	public function __construct( float $seconds = self::REQUEST_SECONDS ) {
		$this->ends_at = microtime( true ) + $seconds;
	}

	/** @phpstan-impure */
	public function passed(): bool {
		return microtime( true ) >= $this->ends_at;
	}
}
