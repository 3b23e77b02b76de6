<?php

declare( strict_types=1 );

namespace OMobile\Monitor;

use OMobile\DailyLimits\Limit;
use OMobile\Runtime\Settings;

/**
 * The daily limit on the API log.
 *
 * @internal
 */
final class LogLimits {
	public function __construct( private Settings $settings ) {}

	/**
	 * @param array<string, Limit> $limits
	 * @return array<string, Limit>
	 */
	public function add_limits( array $limits ): array {
		global $wpdb;

		$limits['api_log'] = new Limit(
			$this->settings->get( 'omobile_daily_records' ),
			/* translators: %s: a number. */
			__( 'After %s requests, only server errors were logged.', 'omobile' ),
			$wpdb->omobile_api_log
		);

		return $limits;
	}
}
