<?php

declare( strict_types=1 );

namespace OMobile\Telemetry;

use OMobile\DailyLimits\Limit;
use OMobile\Runtime\Settings;

/**
 * The daily limits on events, sessions and their names.
 *
 * @internal
 */
final class TelemetryLimits {
	public function __construct( private Settings $settings ) {}

	/**
	 * @param array<string, Limit> $limits
	 * @return array<string, Limit>
	 */
	public function add_limits( array $limits ): array {
		global $wpdb;

		$names   = $this->settings->get( 'omobile_daily_names' );
		$records = $this->settings->get( 'omobile_daily_records' );

		$limits['event_names'] = new Limit(
			$names,
			/* translators: %s: a number. */
			__( 'After %s new event names, further ones counted as “other”.', 'omobile' )
		);
		$limits['screens'] = new Limit(
			$names,
			/* translators: %s: a number. */
			__( 'After %s new screens, further ones counted as “other”.', 'omobile' )
		);
		$limits['events'] = new Limit(
			$records,
			/* translators: %s: a number. */
			__( 'After %s events, signed-out apps had to wait.', 'omobile' ),
			$wpdb->omobile_telemetry
		);
		$limits['sessions'] = new Limit(
			$records,
			/* translators: %s: a number. */
			__( 'After %s sessions, signed-out apps had to wait.', 'omobile' ),
			$wpdb->omobile_sessions
		);
		$limits['active_devices'] = new Limit(
			$records,
			/* translators: %s: a number. */
			__( 'After %s active devices, signed-out apps had to wait.', 'omobile' ),
			$wpdb->omobile_active_days
		);

		return $limits;
	}
}
