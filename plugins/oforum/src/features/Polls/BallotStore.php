<?php

declare( strict_types=1 );

namespace OForum\Polls;

use OForum\Runtime\Db;
use OForum\Runtime\Time;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Integers.

/**
 * @internal
 */
final class BallotStore {
	/** @param int $choices A bit for each option; 0 takes the ballot back. */
	public function cast( int $thread_id, int $user_id, int $choices, bool $shadow ): void {
		global $wpdb;

		Db::changed(
			$choices
				? $wpdb->query( $wpdb->prepare( "INSERT INTO {$wpdb->of_ballots} (thread_id, user_id, choices, shadow, created_at) VALUES (%d, %d, %d, %d, %s) ON DUPLICATE KEY UPDATE choices = VALUES(choices), shadow = VALUES(shadow)", $thread_id, $user_id, $choices, $shadow, Time::sql() ) )
				: $wpdb->delete( $wpdb->of_ballots, compact( 'thread_id', 'user_id' ) )
		);
	}

	/**
	 * @param array<int> $thread_ids
	 * @return list<array<string, mixed>> How many cast each combination, and whether this member did.
	 */
	public function tally( array $thread_ids, int $user_id ): array {
		global $wpdb;

		$ids = Sql::ids( $thread_ids );

		return $thread_ids ? Db::rows( $wpdb->get_results( "SELECT thread_id, choices, COUNT(*) AS total, MAX(user_id = {$user_id}) AS mine FROM {$wpdb->of_ballots} WHERE thread_id IN ({$ids}) AND (shadow = 0 OR user_id = {$user_id}) GROUP BY thread_id, choices", ARRAY_A ) ) : array();
	}

	public function move( int $from, int $to ): void {
		global $wpdb;

		Db::changed( $wpdb->update( $wpdb->of_ballots, array( 'thread_id' => $to ), array( 'thread_id' => $from ) ) );
	}

	/** @param list<int> $post_ids */
	public function delete_on( array $post_ids ): void {
		global $wpdb;

		$ids = Sql::ids( $post_ids );
		Db::changed( $wpdb->query( "DELETE FROM {$wpdb->of_ballots} WHERE thread_id IN ({$ids})" ) );
	}

	public function delete_by( int $user_id ): void {
		global $wpdb;

		Db::changed( $wpdb->delete( $wpdb->of_ballots, compact( 'user_id' ) ) );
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
