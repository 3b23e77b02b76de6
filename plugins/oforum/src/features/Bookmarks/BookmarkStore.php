<?php

declare( strict_types=1 );

namespace OForum\Bookmarks;

use OForum\Access\Viewer;
use OForum\Runtime\Db;
use OForum\Storage\PageStore;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/** @internal */
final class BookmarkStore {
	/**
	 * @param array<int> $post_ids
	 * @return list<int> Those that the member has saved.
	 */
	public function among( int $user_id, array $post_ids ): array {
		global $wpdb;

		if ( ! $user_id || ! $post_ids ) {
			return array();
		}

		$ids   = Sql::ids( $post_ids );
		$saved = $wpdb->get_col( "SELECT post_id FROM {$wpdb->of_bookmarks} WHERE user_id = {$user_id} AND post_id IN ({$ids})" );

		return array_map( 'intval', Db::column( $saved ) );
	}

	/** @return array{list<array<string, mixed>>, int} */
	public function page( Viewer $viewer, int $page, int $per_page ): array {
		global $wpdb;

		$from = "FROM {$wpdb->of_bookmarks} b
			LEFT JOIN {$wpdb->of_reply_lookup} r ON r.reply_id = b.post_id
			JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = COALESCE(r.thread_id, b.post_id)
			WHERE b.user_id = {$viewer->id} AND {$viewer->thread_sql()} AND (r.reply_id IS NULL OR {$viewer->post_sql( 'r' )})";

		$columns = 'b.post_id, b.created_at, t.thread_id, COALESCE(r.author_id, t.author_id) AS author_id';

		return PageStore::rows_and_total( $columns, $from, 'b.id DESC', $page, $per_page );
	}
}
