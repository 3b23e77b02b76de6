<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers;

use RuntimeException;

/**
 * Stops a driver before any message has left.
 *
 * @internal
 */
final class Obstacle extends RuntimeException {
	public function __construct( public Outcome $outcome ) {
		parent::__construct( $outcome->reason );
	}

	public static function blocked( string $reason, string $detail = '' ): self {
		return new self( new Outcome( Outcome::BLOCKED, $reason, 0, $detail ) );
	}
}
