<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers\Providers;

use Generator;
use OMobile\PushDrivers\Envelope;
use OMobile\PushDrivers\Message;
use OMobile\PushDrivers\Outcome;

/**
 * Speaks one provider's protocol. It keeps no record of what it sent.
 *
 * @internal
 */
interface Driver {
	/** The size that the provider holds against its limit. */
	public function size( Message $message ): int;

	/**
	 * A bearer token that is good for an hour, or '' where none is needed. Throws an Obstacle.
	 *
	 * @param array<string, string> $credentials
	 */
	public function bearer( array $credentials ): string;

	/**
	 * Asks the provider whether it accepts the credentials, without reaching any device.
	 *
	 * @param array<string, string> $credentials
	 */
	public function probe( array $credentials, string $bearer ): Outcome;

	/**
	 * Sends up to 100 messages at once, and yields their outcomes in groups. An Obstacle is thrown only before any has left.
	 *
	 * @param array<string, string> $credentials
	 * @param array<int, Envelope> $envelopes
	 * @return Generator<array<int, Outcome>>
	 */
	public function send( array $credentials, string $bearer, array $envelopes ): Generator;
}
