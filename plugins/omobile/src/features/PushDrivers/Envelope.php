<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers;

/**
 * A message with its address.
 *
 * @internal
 */
final class Envelope {
	/** @param string $environment The APNs environment that the device stated, or ''. */
	public function __construct( public int $device_id, public string $token, public string $environment, public Message $message ) {}
}
