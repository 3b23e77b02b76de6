<?php

declare( strict_types=1 );

namespace OForum\Lookup;

use OForum\Access\Viewer;
use OForum\Runtime\Db;
use OForum\Storage\Sql;
use OForum\Storage\Thread;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Integers and fixed words.

/**
 * Who replied last to a thread, besides its author. Like its counts, this covers published replies only.
 *
 * @internal
 */
final class ReplierStore {
	private const KEPT = 3;

	/**
	 * @param array<int> $thread_ids
	 * @param int        $viewer_id  Given, their own shadow-banned replies count too.
	 * @return array<int, list<int>> For each thread that has some, the latest first.
	 */
	public static function latest( array $thread_ids, int $viewer_id = 0 ): array {
		global $wpdb;

		if ( ! $thread_ids ) {
			return array();
		}

		$ids  = Sql::ids( $thread_ids );
		$rows = $wpdb->get_results(
			"SELECT r.thread_id, r.author_id FROM {$wpdb->of_reply_lookup} r JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = r.thread_id
			WHERE r.thread_id IN ({$ids}) AND r.author_id > 0 AND r.author_id <> t.author_id
			AND (r.state = 'visible' OR (r.state = 'shadow' AND r.author_id = {$viewer_id}))
			GROUP BY r.thread_id, r.author_id ORDER BY MAX(r.created_at) DESC, MAX(r.reply_id) DESC",
			ARRAY_A
		);

		$repliers = array();
		foreach ( Db::rows( $rows ) as $row ) {
			$repliers[ (int) $row['thread_id'] ][] = (int) $row['author_id'];
		}

		return array_map( static fn( array $all ): array => array_slice( $all, 0, self::KEPT ), $repliers );
	}

	/**
	 * Gives them to the threads whose row has none: one from before the column was added, or a shadow-banned member's own view.
	 *
	 * @param array<Thread> $threads
	 */
	public static function complete( array $threads, Viewer $viewer ): void {
		$lacking  = array_filter( $threads, static fn( Thread $thread ): bool => null === $thread->replier_ids && $thread->reply_count );
		$repliers = self::latest( array_column( $lacking, 'id' ), $viewer->id );

		foreach ( $lacking as $thread ) {
			$thread->replier_ids = $repliers[ $thread->id ] ?? array();
		}
	}
}
