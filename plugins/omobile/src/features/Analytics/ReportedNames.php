<?php

declare( strict_types=1 );

namespace OMobile\Analytics;

/**
 * A name that the reports have is not new to the daily limits.
 *
 * @internal
 * @phpstan-import-type NameColumns from \OMobile\DailyLimits\NewNames
 */
final class ReportedNames {
	/**
	 * @param NameColumns $columns
	 * @return NameColumns
	 */
	public static function add_name_columns( array $columns ): array {
		global $wpdb;

		$columns['event_names'][ $wpdb->omobile_telemetry_rollup ] = 'event_name';
		$columns['screens'][ $wpdb->omobile_screen_rollup ]        = 'screen';
		$columns['versions'][ $wpdb->omobile_activity_rollup ]     = 'app_version';

		return $columns;
	}
}
