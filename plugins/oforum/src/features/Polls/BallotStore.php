<?php

declare( strict_types=1 );

namespace OForum\Polls;

use OForum\Runtime\Db;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Integers.

/** @internal */
final class BallotStore {
	/**
	 * @param array<int> $thread_ids
	 * @return list<array<string, mixed>> How many cast each combination, and whether this member did.
	 */
	public function tally( array $thread_ids, int $user_id ): array {
		global $wpdb;

		if ( ! $thread_ids ) {
			return array();
		}

		$ids  = Sql::ids( $thread_ids );
		$rows = $wpdb->get_results(
			"SELECT thread_id, choices, COUNT(*) AS total, MAX(user_id = {$user_id}) AS mine FROM {$wpdb->of_ballots}
			WHERE thread_id IN ({$ids}) AND (shadow = 0 OR user_id = {$user_id})
			GROUP BY thread_id, choices",
			ARRAY_A
		);

		return Db::rows( $rows );
	}

	/**
	 * @param array<string, string> $columns
	 * @return array<string, string>
	 */
	public static function count_as_participation( array $columns ): array {
		global $wpdb;

		return $columns + array( $wpdb->of_ballots => 'user_id' );
	}
}
