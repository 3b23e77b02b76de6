<?php

declare( strict_types=1 );

namespace OMobile\Analytics;

use OMobile\DailyLimits\KnownNames;

/**
 * Registered devices by what they run now.
 *
 * @internal
 * @phpstan-import-type DeviceSplitShape from \OMobile\Runtime\Shapes
 */
final class DeviceSplit {
	/** A device keeps whatever version it states, for segments and pushes. So only this list can limit them. */
	private const MOST_VERSIONS = 200;

	public function __construct( private FigureStore $store ) {}

	/** @return DeviceSplitShape */
	public function of( Period $period ): array {
		$platforms = $this->store->devices_by_platform( $period );
		$versions  = $this->store->devices_by_version( $period, self::MOST_VERSIONS );
		$devices   = array_sum( array_column( $platforms, 'devices' ) );
		$unlisted  = $devices - array_sum( array_column( $versions, 'devices' ) );

		if ( self::MOST_VERSIONS === count( $versions ) && $unlisted > 0 ) {
			$versions[] = array(
				'app_version' => KnownNames::OTHER,
				'devices'     => $unlisted,
			);
		}

		return compact( 'devices', 'platforms', 'versions' );
	}
}
