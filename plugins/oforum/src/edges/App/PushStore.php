<?php

declare( strict_types=1 );

namespace OForum\App;

use OForum\Runtime\Db;
use OForum\Runtime\Time;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Lists of integers.

/**
 * The push columns of the notifications table.
 *
 * @internal
 */
final class PushStore {
	private const ROWS = 5000;

	/** @return list<array<string, mixed>> All that waits, due or not, for some members who have something due. Each has its reply's `thread_id`. */
	public function waiting( int $members ): array {
		global $wpdb;

		$now = Time::sql();
		$due = Db::column(
			$wpdb->get_col(
				$wpdb->prepare(
					"SELECT user_id FROM {$wpdb->of_notifications} WHERE push_due_at <= %s ORDER BY push_due_at, push_attempts, id LIMIT %d",
					$now,
					$members
				)
			)
		);
		if ( ! $due ) {
			return array();
		}
		$ids = Sql::ids( array_unique( array_map( 'intval', $due ) ) );

		$rows = $wpdb->get_results(
			$wpdb->prepare(
				"SELECT n.*, r.thread_id, n.push_due_at <= %s AS is_due
				FROM {$wpdb->of_notifications} n LEFT JOIN {$wpdb->of_reply_lookup} r ON r.reply_id = n.post_id
				WHERE n.user_id IN ({$ids}) AND n.push_due_at IS NOT NULL
				ORDER BY n.user_id, n.push_due_at LIMIT %d",
				$now,
				self::ROWS
			),
			ARRAY_A
		);

		return Db::rows( $rows );
	}

	/**
	 * @param list<int> $user_ids
	 * @return list<array<string, mixed>>
	 */
	public function by_key( string $key, array $user_ids ): array {
		global $wpdb;

		$ids = Sql::ids( array( 0, ...$user_ids ) );

		$rows = $wpdb->get_results( $wpdb->prepare( "SELECT * FROM {$wpdb->of_notifications} WHERE user_id IN ({$ids}) AND push_key = %s", $key ), ARRAY_A );

		return Db::rows( $rows );
	}
}
