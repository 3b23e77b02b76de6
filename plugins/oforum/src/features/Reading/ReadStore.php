<?php

declare( strict_types=1 );

namespace OForum\Reading;

use OForum\Access\Viewer;
use OForum\Runtime\Db;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/** @internal */
final class ReadStore {
	/**
	 * @param array<int> $thread_ids
	 * @return array<int, Position>
	 */
	public function positions( int $user_id, array $thread_ids ): array {
		global $wpdb;

		if ( ! $thread_ids ) {
			return array();
		}

		$ids       = Sql::ids( $thread_ids );
		$rows      = $wpdb->get_results( "SELECT * FROM {$wpdb->of_reads} WHERE user_id = {$user_id} AND thread_id IN ({$ids})", ARRAY_A );
		$positions = array();
		foreach ( Db::rows( $rows ) as $row ) {
			$positions[ (int) $row['thread_id'] ] = new Position( $row['post_at'], (int) $row['post_id'] );
		}

		return $positions;
	}

	/**
	 * @param array<int, Position> $positions By thread.
	 * @return array<int, int> How many visible replies of others follow each.
	 */
	public function count_after( int $user_id, array $positions ): array {
		global $wpdb;

		if ( ! $positions ) {
			return array();
		}

		$ranges = array();
		foreach ( $positions as $thread_id => $position ) {
			$ranges[] = "(thread_id = {$thread_id} AND " . self::after( $position, 'created_at', 'reply_id' ) . ')';
		}

		$is_later = implode( ' OR ', $ranges );
		$rows     = $wpdb->get_results(
			"SELECT thread_id, COUNT(*) AS total FROM {$wpdb->of_reply_lookup}
			WHERE ({$is_later}) AND state = 'visible' AND author_id <> {$user_id}
			GROUP BY thread_id",
			ARRAY_A
		);

		return array_map( 'intval', array_column( Db::rows( $rows ), 'total', 'thread_id' ) );
	}

	public function first_after( int $user_id, int $thread_id, Position $position ): int {
		global $wpdb;

		$later = self::after( $position, 'created_at', 'reply_id' );

		$found = $wpdb->get_var(
			"SELECT reply_id
			FROM {$wpdb->of_reply_lookup}
			WHERE thread_id = {$thread_id} AND {$later} AND state = 'visible' AND author_id <> {$user_id}
			ORDER BY created_at, reply_id LIMIT 1"
		);

		return (int) Db::value( $found );
	}

	public function advance( int $user_id, int $thread_id, Position $to ): void {
		global $wpdb;

		$inserted = $wpdb->query(
			$wpdb->prepare(
				"INSERT IGNORE INTO {$wpdb->of_reads} (user_id, thread_id, post_at, post_id) VALUES (%d, %d, %s, %d)",
				array( $user_id, $thread_id, $to->at, $to->id )
			)
		);
		if ( Db::changed( $inserted ) ) {
			return;
		}

		$is_further = self::after( $to, 'post_at', 'post_id' );
		Db::changed(
			$wpdb->query(
				$wpdb->prepare(
					"UPDATE {$wpdb->of_reads}
					SET post_at = %s, post_id = %d
					WHERE user_id = %d AND thread_id = %d AND NOT {$is_further}",
					array( $to->at, $to->id, $user_id, $thread_id )
				)
			)
		);
	}

	public function finish_room( Viewer $viewer, int $room_id ): void {
		global $wpdb;

		$unread = self::unread_sql( $viewer );
		Db::changed(
			$wpdb->query(
				"REPLACE INTO {$wpdb->of_reads} (user_id, thread_id, post_at, post_id)
				SELECT {$viewer->id}, t.thread_id, t.last_post_at, t.last_post_id
				FROM {$wpdb->of_thread_lookup} t
				WHERE t.room_id = {$room_id} AND {$viewer->thread_sql()} AND {$unread}"
			)
		);
	}

	public function newest_post_id(): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( "SELECT MAX(ID) FROM {$wpdb->posts}" ) );
	}

	/** What was read of a thread stays read in the one that is split from it. */
	public function copy( int $from, int $to ): void {
		global $wpdb;

		Db::changed(
			$wpdb->query(
				"INSERT IGNORE INTO {$wpdb->of_reads} (user_id, thread_id, post_at, post_id)
				SELECT user_id, {$to}, post_at, post_id
				FROM {$wpdb->of_reads}
				WHERE thread_id = {$from}"
			)
		);
	}

	/** Whether a row of the thread lookup, named `t`, has a post that the viewer has not read. */
	public static function unread_sql( Viewer $viewer ): string {
		global $wpdb;

		if ( ! $viewer->id ) {
			return '1 = 0';
		}

		$is_recent   = self::after( Position::floor( $viewer->id ), 't.last_post_at', 't.last_post_id' );
		$read_to_end = "SELECT 1 FROM {$wpdb->of_reads} x
			WHERE x.user_id = {$viewer->id} AND x.thread_id = t.thread_id
			AND (x.post_at > t.last_post_at OR (x.post_at = t.last_post_at AND x.post_id >= t.last_post_id))";

		return "t.state = 'visible' AND t.last_author_id <> {$viewer->id} AND {$is_recent} AND NOT EXISTS ({$read_to_end})";
	}

	/**
	 * @param list<string> $conditions
	 * @param array{only?: string} $query
	 * @return list<string>
	 */
	public static function narrow_to_unread( array $conditions, array $query, ?Viewer $viewer ): array {
		if ( $viewer && 'unread' === ( $query['only'] ?? null ) ) {
			$conditions[] = self::unread_sql( $viewer );
		}

		return $conditions;
	}

	private static function after( Position $position, string $at, string $id ): string {
		global $wpdb;

		return $wpdb->prepare( "({$at} > %s OR ({$at} = %s AND {$id} > %d))", $position->at, $position->at, $position->id );
	}
}
