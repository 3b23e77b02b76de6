<?php

declare( strict_types=1 );

namespace OForum\Analytics;

use OForum\Lookup\ThreadStore;
use OForum\Runtime\Db;
use OForum\Runtime\Time;
use OForum\Storage\PageStore;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of fixed words.

/**
 * Figures on visible posts, from a moment on.
 *
 * @internal
 */
final class AnalyticsStore {
	/**
	 * Every time zone is a whole number of quarter hours from UTC, so these add up to any zone's hours and days.
	 *
	 * @return list<array<string, mixed>>
	 */
	public function by_quarter_hour( string $since ): array {
		$minute  = 'SUBSTR(created_at, 15, 2)';
		$quarter = "CASE WHEN {$minute} < '15' THEN '00' WHEN {$minute} < '30' THEN '15' WHEN {$minute} < '45' THEN '30' ELSE '45' END";

		return $this->grouped( "CONCAT(SUBSTR(created_at, 1, 14), {$quarter})", $since );
	}

	/** @return list<array<string, mixed>> */
	public function by_member( string $since ): array {
		return $this->grouped( 'author_id', $since );
	}

	/** @return list<array<string, mixed>> */
	public function by_room( string $since ): array {
		return $this->grouped( 'room_id', $since );
	}

	/** @return list<int> For each thread, the seconds until someone else replied. */
	public function first_reply_seconds( string $since ): array {
		global $wpdb;

		$rows = $wpdb->get_results(
			$wpdb->prepare(
				"SELECT MIN(t.created_at) AS asked, MIN(r.created_at) AS answered
				FROM {$wpdb->of_thread_lookup} t
				JOIN {$wpdb->of_reply_lookup} r ON r.thread_id = t.thread_id AND r.state = 'visible'
				AND r.author_id <> t.author_id
				WHERE t.state = 'visible' AND t.created_at >= %s
				GROUP BY t.thread_id",
				$since
			),
			ARRAY_A
		);

		$seconds = static fn( array $row ): int => max( 0, Time::timestamp( $row['answered'] ) - Time::timestamp( $row['asked'] ) );

		return array_map( $seconds, Db::rows( $rows ) );
	}

	/** @return array{list<array<string, mixed>>, int} The oldest, and how many there are. */
	public function unanswered( int $limit ): array {
		global $wpdb;

		$from = "FROM {$wpdb->of_thread_lookup} t WHERE t.state = 'visible' AND t.type = 'question' AND " . ThreadStore::unanswered_sql();

		return PageStore::rows_and_total( 't.thread_id, t.created_at', $from, 't.created_at, t.thread_id', 1, $limit );
	}

	/** @return list<array<string, mixed>> `name`, `threads` and `replies` of each group, the busiest first. */
	private function grouped( string $by, string $since ): array {
		global $wpdb;

		return Db::rows(
			$wpdb->get_results(
				$wpdb->prepare(
					"SELECT {$by} AS name, SUM(is_thread) AS threads, SUM(1 - is_thread) AS replies FROM (
						SELECT 1 AS is_thread, created_at, author_id, room_id FROM {$wpdb->of_thread_lookup} WHERE state = 'visible' AND created_at >= %s
						UNION ALL
						SELECT 0 AS is_thread, r.created_at, r.author_id, t.room_id FROM {$wpdb->of_reply_lookup} r
						JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = r.thread_id AND t.state = 'visible'
						WHERE r.state = 'visible' AND r.created_at >= %s
					) posts GROUP BY name ORDER BY COUNT(*) DESC, name",
					$since,
					$since
				),
				ARRAY_A
			)
		);
	}
}
