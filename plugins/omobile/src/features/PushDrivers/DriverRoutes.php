<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers;

use OMobile\PushDrivers\Credentials\Credentials;
use OMobile\PushDrivers\Credentials\DriverStatus;

/**
 * @internal
 * @phpstan-import-type PushDriverShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type SavePushCredentialsInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type SavePushCredentialsOutput from \OMobile\Runtime\Shapes
 */
final class DriverRoutes {
	public function __construct( private Credentials $credentials, private DriverStatus $status ) {}

	/** @return list<PushDriverShape> */
	public function index(): array {
		return array_values( $this->status->all() );
	}

	/**
	 * @param SavePushCredentialsInput $input
	 * @return SavePushCredentialsOutput
	 */
	public function save( array $input ): array {
		$unchecked = $this->credentials->save( $input['driver'], $input );

		return $this->status->all()[ $input['driver'] ] + array( 'unchecked' => $unchecked );
	}

	/** @return PushDriverShape */
	public function resume( string $driver ): array {
		$this->status->resume( $driver );

		return $this->status->all()[ $driver ];
	}
}
