<?php

declare( strict_types=1 );

namespace OMobile\DailyLimits;

use OMobile\Runtime\Db;

/**
 * One counter for each daily limit.
 *
 * @internal
 * @phpstan-type Usage array{date: string, used: int, last_id: int, reached_on: string|null}
 */
final class UsageStore {
	/** @return array<string, Usage> By kind. */
	public function all(): array {
		global $wpdb;

		$usage = array();
		foreach ( Db::rows( $wpdb->get_results( "SELECT * FROM {$wpdb->omobile_daily_usage}", ARRAY_A ) ) as $row ) {
			$usage[ (string) $row['kind'] ] = array(
				'date'       => $row['date'],
				'used'       => (int) $row['used'],
				'last_id'    => (int) $row['last_id'],
				'reached_on' => $row['reached_on'],
			);
		}

		return $usage;
	}

	/** Makes the counter, or sets it to 0 if it is another day's. */
	public function start_day( string $kind, string $day ): void {
		global $wpdb;

		$statement = $wpdb->prepare(
			"INSERT INTO {$wpdb->omobile_daily_usage} (kind, date) VALUES (%s, %s)
			ON DUPLICATE KEY UPDATE used = CASE WHEN date = VALUES(date) THEN used ELSE 0 END, date = VALUES(date)",
			$kind,
			$day
		);
		// phpcs:ignore WordPress.DB.PreparedSQL.NotPrepared -- Prepared above.
		Db::write( static fn() => $wpdb->query( $statement ) );
	}

	/** The day's count. No other request can change it until the open transaction ends. */
	public function lock( string $kind, string $day ): int {
		global $wpdb;

		$this->start_day( $kind, $day );

		return (int) Db::value( $wpdb->get_var( $wpdb->prepare( "SELECT used FROM {$wpdb->omobile_daily_usage} WHERE kind = %s FOR UPDATE", $kind ) ) );
	}

	/**
	 * False if that would pass the limit, or if the day has not been started.
	 *
	 * @phpstan-impure
	 */
	public function add_one( string $kind, string $day, int $limit ): bool {
		global $wpdb;

		return 1 === Db::write(
			static fn() => $wpdb->query(
				$wpdb->prepare( "UPDATE {$wpdb->omobile_daily_usage} SET used = used + 1 WHERE kind = %s AND date = %s AND used < %d", $kind, $day, $limit )
			)
		);
	}

	/** @param int $last_id For a limit on a table's rows, the last row that is counted. */
	public function set( string $kind, int $used, int $last_id = 0 ): void {
		global $wpdb;

		Db::write(
			static fn() => $wpdb->query(
				$wpdb->prepare( "UPDATE {$wpdb->omobile_daily_usage} SET used = %d, last_id = %d WHERE kind = %s", $used, $last_id, $kind )
			)
		);
	}

	public function mark_reached( string $kind, string $day ): void {
		global $wpdb;

		Db::write( static fn() => $wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->omobile_daily_usage} SET reached_on = %s WHERE kind = %s", $day, $kind ) ) );
	}
}
