<?php

declare( strict_types=1 );

namespace OMobile\Crashes;

use OMobile\DailyLimits\Limit;
use OMobile\Runtime\Settings;

/**
 * The daily limits on crash reports and what they bring.
 *
 * @internal
 * @phpstan-import-type NameColumns from \OMobile\DailyLimits\NewNames
 */
final class CrashLimits {
	private const NEW_PLATFORMS = 10;
	private const TRACES        = 10_000;

	public function __construct( private Settings $settings ) {}

	/**
	 * @param array<string, Limit> $limits
	 * @return array<string, Limit>
	 */
	public function add_limits( array $limits ): array {
		global $wpdb;

		$limits['platforms'] = new Limit(
			self::NEW_PLATFORMS,
			/* translators: %s: a number. */
			__( 'After %s new platforms, further ones counted as “other”.', 'omobile' )
		);
		$limits['crash_groups'] = new Limit(
			$this->settings->get( 'omobile_daily_crash_groups' ),
			/* translators: %s: a number. */
			__( 'After %s new crash groups, further crashes went to the group “Other”.', 'omobile' )
		);
		$limits['crash_reports'] = new Limit(
			$this->settings->get( 'omobile_daily_records' ),
			/* translators: %s: a number. */
			__( 'After %s crash reports, signed-out apps had to wait.', 'omobile' ),
			$wpdb->omobile_crash_reports
		);
		$limits['crash_traces'] = new Limit(
			self::TRACES,
			/* translators: %s: a number. */
			__( 'After %s crash traces, further reports were only counted.', 'omobile' ),
			$wpdb->omobile_crash_reports,
			'is_detailed = 1'
		);

		return $limits;
	}

	/**
	 * @param NameColumns $columns
	 * @return NameColumns
	 */
	public static function add_name_columns( array $columns ): array {
		global $wpdb;

		$columns['versions'][ $wpdb->omobile_crash_days ] = 'app_version';

		return $columns;
	}
}
