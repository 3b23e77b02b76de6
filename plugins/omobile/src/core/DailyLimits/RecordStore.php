<?php

declare( strict_types=1 );

namespace OMobile\DailyLimits;

use OMobile\Runtime\Db;

// phpcs:disable WordPress.DB.PreparedSQL -- Our own names, and numbers.

/**
 * Counts the rows of the tables that apps fill.
 *
 * @internal
 */
final class RecordStore {
	/** @param value-of<RecordLimits::KINDS> $kind */
	public function last_id( string $kind ): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( 'SELECT MAX(id) FROM ' . self::table( $kind ) ) );
	}

	/** @param value-of<RecordLimits::KINDS> $kind */
	public function count_between( string $kind, int $after_id, int $last_id ): int {
		global $wpdb;

		$where = "id > {$after_id} AND id <= {$last_id}" . ( 'crash_traces' === $kind ? ' AND is_detailed = 1' : '' );

		return (int) Db::value( $wpdb->get_var( 'SELECT COUNT(*) FROM ' . self::table( $kind ) . " WHERE {$where}" ) );
	}

	/** @param value-of<RecordLimits::KINDS> $kind */
	private static function table( string $kind ): string {
		global $wpdb;

		return match ( $kind ) {
			'events' => $wpdb->omobile_telemetry,
			'sessions' => $wpdb->omobile_sessions,
			'active_devices' => $wpdb->omobile_active_days,
			'crash_reports', 'crash_traces' => $wpdb->omobile_crash_reports,
			'api_log' => $wpdb->omobile_api_log,
		};
	}
}
