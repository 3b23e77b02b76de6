<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers;

use OMobile\PushDrivers\Credentials\Credentials;
use OMobile\PushDrivers\Credentials\DriverStore;
use OMobile\PushDrivers\Providers\Drivers;

/**
 * Opens a lane for one run.
 *
 * @internal
 */
final class Lanes {
	public function __construct( private Drivers $drivers, private Credentials $credentials, private DriverStore $store ) {}

	public function open( string $driver ): Lane {
		return new Lane( $driver, $this->drivers->get( $driver ), $this->credentials, $this->store );
	}
}
