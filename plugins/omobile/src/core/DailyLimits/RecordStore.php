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
	public function last_id( string $table ): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( "SELECT MAX(id) FROM {$table}" ) );
	}

	public function count_between( string $table, string $counted, int $after_id, int $last_id ): int {
		global $wpdb;

		$where = "id > {$after_id} AND id <= {$last_id} AND {$counted}";

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$table} WHERE {$where}" ) );
	}
}
