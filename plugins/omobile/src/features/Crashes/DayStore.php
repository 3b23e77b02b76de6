<?php

declare( strict_types=1 );

namespace OMobile\Crashes;

use OMobile\Runtime\Db;

// phpcs:disable WordPress.DB.PreparedSQL -- All that is put into these statements is prepared, escaped or a number.

/**
 * Occurrences by group, day, platform and version. These counts outlive the reports.
 *
 * @internal
 */
final class DayStore {
	private const MOST_VERSIONS = 50;

	/** For one page of groups together. */
	private const MOST_RELEASES = 5000;

	public function count( int $crash_id, Report $report ): void {
		global $wpdb;

		Db::write(
			static fn() => $wpdb->query(
				$wpdb->prepare(
					"INSERT INTO {$wpdb->omobile_crash_days} (crash_id, date, platform, app_version, count, fatal_count, is_demo)
					VALUES (%d, %s, %s, %s, 1, %d, %d)
					ON DUPLICATE KEY UPDATE count = count + 1, fatal_count = fatal_count + VALUES(fatal_count)",
					$crash_id,
					$report->day(),
					$report->platform,
					$report->app_version,
					$report->fatal,
					$report->is_demo
				)
			)
		);
	}

	/**
	 * @param non-empty-list<int> $crash_ids
	 * @return array<int, array<string, int>> Counts by group, then by day.
	 */
	public function of_groups( array $crash_ids, string $since ): array {
		global $wpdb;

		$ids    = implode( ',', $crash_ids );
		$counts = array();
		$rows   = $wpdb->get_results(
			$wpdb->prepare(
				"SELECT crash_id, date, SUM(count) AS total FROM {$wpdb->omobile_crash_days}
				WHERE crash_id IN ({$ids}) AND date >= %s GROUP BY crash_id, date",
				$since
			),
			ARRAY_A
		);
		foreach ( Db::rows( $rows ) as $row ) {
			$counts[ (int) $row['crash_id'] ][ (string) $row['date'] ] = (int) $row['total'];
		}

		return $counts;
	}

	/**
	 * @param non-empty-list<int> $crash_ids
	 * @return array<int, list<array<string, mixed>>> Each `platform` and `app_version` that a group was seen in or,
	 *                                                if those are too many, each group's most frequent.
	 */
	public function releases( array $crash_ids ): array {
		global $wpdb;

		$ids    = implode( ',', $crash_ids );
		$select = "SELECT DISTINCT crash_id, platform, app_version FROM {$wpdb->omobile_crash_days} WHERE crash_id IN ({$ids})";
		$rows   = Db::rows( $wpdb->get_results( "{$select} LIMIT " . self::MOST_RELEASES, ARRAY_A ) );
		if ( self::MOST_RELEASES === count( $rows ) ) {
			return array_combine( $crash_ids, array_map( array( $this, 'versions' ), $crash_ids ) );
		}

		$releases = array();
		foreach ( $rows as $row ) {
			$releases[ (int) $row['crash_id'] ][] = $row;
		}

		return $releases;
	}

	/** @return array<string, array<string, mixed>> `total` and `fatal` by day, of one group or of all. */
	public function totals( string $since, int $crash_id = 0 ): array {
		global $wpdb;

		$where = $wpdb->prepare( 'date >= %s', $since ) . ( $crash_id ? $wpdb->prepare( ' AND crash_id = %d', $crash_id ) : '' );

		$rows = $wpdb->get_results(
			"SELECT date, SUM(count) AS total, SUM(fatal_count) AS fatal FROM {$wpdb->omobile_crash_days} WHERE {$where} GROUP BY date",
			ARRAY_A
		);

		return array_column( Db::rows( $rows ), null, 'date' );
	}

	/** @return list<array{platform: string, app_version: string, count: int}> Most occurrences first. */
	public function versions( int $crash_id ): array {
		global $wpdb;

		return array_map(
			static fn( array $row ): array => array(
				'platform'    => $row['platform'],
				'app_version' => $row['app_version'],
				'count'       => (int) $row['total'],
			),
			Db::rows(
				$wpdb->get_results(
					$wpdb->prepare(
						"SELECT platform, app_version, SUM(count) AS total FROM {$wpdb->omobile_crash_days}
						WHERE crash_id = %d GROUP BY platform, app_version
						ORDER BY total DESC, app_version DESC, platform LIMIT %d",
						$crash_id,
						self::MOST_VERSIONS
					),
					ARRAY_A
				)
			)
		);
	}

	/** @return list<string> */
	public function versions_since( string $since ): array {
		global $wpdb;

		return Db::column(
			$wpdb->get_col(
				$wpdb->prepare(
					"SELECT app_version FROM {$wpdb->omobile_crash_days} WHERE date >= %s AND app_version <> ''
					GROUP BY app_version ORDER BY SUM(count) DESC LIMIT %d",
					$since,
					self::MOST_VERSIONS
				)
			)
		);
	}
}
