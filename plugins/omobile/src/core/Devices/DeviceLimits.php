<?php

declare( strict_types=1 );

namespace OMobile\Devices;

use OMobile\DailyLimits\Limit;
use OMobile\Runtime\Settings;

/**
 * The daily limit on new signed-out devices.
 *
 * @internal
 */
final class DeviceLimits {
	public function __construct( private Settings $settings ) {}

	/**
	 * @param array<string, Limit> $limits
	 * @return array<string, Limit>
	 */
	public function add_limits( array $limits ): array {
		$limits['devices'] = new Limit(
			$this->settings->get( 'omobile_daily_devices' ),
			/* translators: %s: a number. */
			__( 'After %s new signed-out devices, further ones had to wait.', 'omobile' )
		);

		return $limits;
	}
}
