<?php

declare( strict_types=1 );

namespace OMobile\Devices;

use OMobile\Runtime\Deadline;
use OMobile\Runtime\Settings;

/**
 * Deletes devices that have not been seen for as long as the owner has set.
 *
 * @internal
 */
final class DevicePruning {
	private const BATCH = 500;

	public function __construct( private DeviceStore $store, private Settings $settings ) {}

	public function run( Deadline $deadline ): void {
		$days = $this->settings->get( 'omobile_device_days' );
		if ( ! $days ) {
			return;
		}

		do {
			$deleted = $this->store->delete_unseen( time() - $days * DAY_IN_SECONDS, self::BATCH );
		} while ( self::BATCH === $deleted && ! $deadline->passed() );
	}
}
