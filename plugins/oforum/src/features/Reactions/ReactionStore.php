<?php

declare( strict_types=1 );

namespace OForum\Reactions;

use OForum\Runtime\Db;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Lists of integers.

/** @internal */
final class ReactionStore {
	/**
	 * @param array<int> $post_ids
	 * @return list<array<string, mixed>>
	 */
	public function tally( array $post_ids, int $user_id ): array {
		global $wpdb;

		if ( ! $post_ids ) {
			return array();
		}

		$ids  = Sql::ids( $post_ids );
		$rows = $wpdb->get_results(
			"SELECT reply_id, emoji, COUNT(*) AS total, MAX(user_id = {$user_id}) AS mine FROM {$wpdb->of_reactions}
			WHERE reply_id IN ({$ids}) AND (shadow = 0 OR user_id = {$user_id})
			GROUP BY reply_id, emoji",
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

		return $columns + array( $wpdb->of_reactions => 'user_id' );
	}
}
