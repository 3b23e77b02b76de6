<?php

declare( strict_types=1 );

namespace OForum\Reactions;

use OForum\Runtime\Db;
use OForum\Runtime\Time;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Lists of integers.

/** @internal */
final class ReactionStore {
	/** Says whether the reaction is there now. */
	public function toggle( int $user_id, int $post_id, string $emoji, bool $shadow ): bool {
		global $wpdb;

		if ( Db::changed( $wpdb->query( $wpdb->prepare( "DELETE FROM {$wpdb->of_reactions} WHERE user_id = %d AND reply_id = %d AND emoji = %s", $user_id, $post_id, $emoji ) ) ) ) {
			return false;
		}
		Db::changed( $wpdb->query( $wpdb->prepare( "INSERT IGNORE INTO {$wpdb->of_reactions} (user_id, reply_id, emoji, shadow, created_at) VALUES (%d, %d, %s, %d, %s)", $user_id, $post_id, $emoji, $shadow, Time::sql() ) ) );

		return true;
	}

	/**
	 * @param array<int> $post_ids
	 * @return list<array<string, mixed>>
	 */
	public function tally( array $post_ids, int $user_id ): array {
		global $wpdb;

		$ids = Sql::ids( $post_ids );

		return $post_ids ? Db::rows( $wpdb->get_results( $wpdb->prepare( "SELECT reply_id, emoji, COUNT(*) AS total, MAX(user_id = %d) AS mine FROM {$wpdb->of_reactions} WHERE reply_id IN ({$ids}) AND (shadow = 0 OR user_id = %d) GROUP BY reply_id, emoji", $user_id, $user_id ), ARRAY_A ) ) : array();
	}

	/** @param array<int> $post_ids */
	public function delete_on( array $post_ids ): void {
		global $wpdb;

		$ids = Sql::ids( $post_ids );
		Db::changed( $wpdb->query( "DELETE FROM {$wpdb->of_reactions} WHERE reply_id IN ({$ids})" ) );
	}

	public function delete_by( int $user_id ): void {
		global $wpdb;

		Db::changed( $wpdb->delete( $wpdb->of_reactions, array( 'user_id' => $user_id ) ) );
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
