<?php

declare( strict_types=1 );

namespace OMobile\Telemetry;

use OMobile\Runtime\Db;

// phpcs:disable WordPress.DB.PreparedSQL -- All that is put into these statements is prepared, escaped or a number.

/** @internal */
final class ActiveDayStore {
	/**
	 * A day keeps the platform and version that it was first reported with.
	 *
	 * @param list<string> $days At least one.
	 */
	public function add( Source $source, array $days ): void {
		global $wpdb;

		// Parallel requests that lock rows in one order cannot deadlock.
		sort( $days );
		$rows = array();
		foreach ( $days as $day ) {
			$rows[] = $wpdb->prepare( '(%s, %s, %s, %s, %d)', $source->install_id, $day, $source->platform, $source->app_version, $source->is_demo );
		}

		Db::write(
			static fn() => $wpdb->query(
				"INSERT IGNORE INTO {$wpdb->omobile_active_days} (install_id, date, platform, app_version, is_demo) VALUES " . implode( ', ', $rows )
			)
		);
	}
}
