<?php

declare( strict_types=1 );

namespace OForum\Moderation;

use OForum\Access\Viewer;
use OForum\Runtime\Db;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Integers and fixed words.

/**
 * The posts that wait for approval in the rooms that someone moderates.
 *
 * @internal
 */
final class QueueStore {
	/** @return list<int> */
	public function page( Viewer $viewer, int $page, int $per_page ): array {
		global $wpdb;

		$from  = self::from( $viewer );
		$limit = Sql::page( $page, $per_page );

		return array_map( 'intval', Db::column( $wpdb->get_col( "SELECT id {$from} ORDER BY created_at, id {$limit}" ) ) );
	}

	public function count( Viewer $viewer ): int {
		global $wpdb;

		$from = self::from( $viewer );

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) {$from}" ) );
	}

	private static function from( Viewer $viewer ): string {
		global $wpdb;

		$threads = "SELECT t.thread_id AS id, t.created_at FROM {$wpdb->of_thread_lookup} t
			WHERE t.state = 'pending' AND {$viewer->moderated_sql( 't' )}";
		$replies = "SELECT r.reply_id AS id, r.created_at FROM {$wpdb->of_reply_lookup} r
			JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = r.thread_id
			WHERE r.state = 'pending' AND t.state <> 'removed' AND {$viewer->moderated_sql( 't' )}";

		return "FROM ({$threads} UNION ALL {$replies}) waiting";
	}
}
