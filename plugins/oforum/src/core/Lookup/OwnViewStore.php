<?php

declare( strict_types=1 );

namespace OForum\Lookup;

use OForum\Access\Viewer;
use OForum\Runtime\Db;
use OForum\Storage\State;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Integers and fixed words.

/**
 * Counts, latest posts and accepted answers as they would be without a shadow ban, for the member who is under it.
 *
 * @internal
 */
final class OwnViewStore {
	/** Stands in for the thread lookup. */
	public static function threads_sql( Viewer $viewer ): string {
		global $wpdb;

		if ( ! $viewer->has_shadow_posts ) {
			return $wpdb->of_thread_lookup;
		}
		$is_last = 'own.last_at > l.last_post_at OR (own.last_at = l.last_post_at AND own.last_id > l.last_post_id)';

		// The lookup knows an accepted answer only while everyone sees it.
		$own_solution = "SELECT MAX(r.reply_id) FROM {$wpdb->postmeta} m JOIN {$wpdb->of_reply_lookup} r ON r.reply_id = m.meta_value
			WHERE m.post_id = l.thread_id AND m.meta_key = 'of_thread_solution_id'
			AND r.thread_id = l.thread_id AND r.author_id = {$viewer->id} AND r.state = 'shadow'";

		return "(SELECT l.thread_id, l.room_id, l.author_id, l.state, l.type, l.sticky, l.closed, l.created_at,
			CASE WHEN own.replies > 0 AND l.type = 'question' THEN COALESCE(({$own_solution}), l.solution_id) ELSE l.solution_id END AS solution_id,
			l.views + COALESCE(seen.views, 0) AS views,
			COALESCE(own.replies, 0) AS own_replies, l.reply_count + COALESCE(own.replies, 0) AS reply_count,
			CASE WHEN {$is_last} THEN own.last_at ELSE l.last_post_at END AS last_post_at,
			CASE WHEN {$is_last} THEN own.last_id ELSE l.last_post_id END AS last_post_id,
			CASE WHEN {$is_last} THEN {$viewer->id} ELSE l.last_author_id END AS last_author_id
			FROM {$wpdb->of_thread_lookup} l
			LEFT JOIN (
				SELECT thread_id, COUNT(*) AS replies, MAX(created_at) AS last_at, MAX(reply_id) AS last_id
				FROM {$wpdb->of_reply_lookup} WHERE author_id = {$viewer->id} AND state = 'shadow' GROUP BY thread_id
			) own ON own.thread_id = l.thread_id
			LEFT JOIN {$wpdb->of_shadow_views} seen ON seen.user_id = {$viewer->id} AND seen.thread_id = l.thread_id)";
	}

	/**
	 * @param array<int, array<string, mixed>> $totals What RoomStore::totals() gives everyone.
	 * @return array<int, array<string, mixed>>
	 */
	public static function add_to_rooms( array $totals, Viewer $viewer ): array {
		global $wpdb;

		if ( ! $viewer->has_shadow_posts ) {
			return $totals;
		}

		$threads = self::threads_sql( $viewer );
		$differs = "(t.state = 'visible' AND t.own_replies > 0) OR (t.state = 'shadow' AND t.author_id = {$viewer->id})";
		$rows    = Db::rows( $wpdb->get_results( "SELECT t.* FROM {$threads} t WHERE {$differs}", ARRAY_A ) );
		$age     = static fn( array $row ): array => array( (string) ( $row['last_post_at'] ?? '' ), (int) ( $row['last_post_id'] ?? 0 ) );

		foreach ( $rows as $row ) {
			$room   = $totals[ $row['room_id'] ] ?? array();
			$is_own = State::SHADOW === $row['state'];

			$totals[ (int) $row['room_id'] ] = array(
				'threads' => ( $room['threads'] ?? 0 ) + (int) $is_own,
				'replies' => ( $room['replies'] ?? 0 ) + $row[ $is_own ? 'reply_count' : 'own_replies' ],
			) + ( $age( $row ) > $age( $room ) ? $row : $room );
		}

		return $totals;
	}
}
