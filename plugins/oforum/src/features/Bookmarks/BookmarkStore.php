<?php

declare( strict_types=1 );

namespace OForum\Bookmarks;

use OForum\Access\Viewer;
use OForum\Runtime\Db;
use OForum\Runtime\Time;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/**
 * @internal
 */
final class BookmarkStore {
	public function add( int $user_id, int $post_id ): void {
		global $wpdb;

		Db::changed( $wpdb->query( $wpdb->prepare( "INSERT IGNORE INTO {$wpdb->of_bookmarks} (user_id, post_id, created_at) VALUES (%d, %d, %s)", $user_id, $post_id, Time::sql() ) ) );
	}

	public function remove( int $user_id, int $post_id ): void {
		global $wpdb;

		Db::changed( $wpdb->delete( $wpdb->of_bookmarks, compact( 'user_id', 'post_id' ) ) );
	}

	/**
	 * @param array<int> $post_ids
	 * @return list<int> Those that the member has saved.
	 */
	public function among( int $user_id, array $post_ids ): array {
		global $wpdb;

		$ids = Sql::ids( $post_ids );

		return $user_id && $post_ids ? array_map( 'intval', Db::column( $wpdb->get_col( "SELECT post_id FROM {$wpdb->of_bookmarks} WHERE user_id = {$user_id} AND post_id IN ({$ids})" ) ) ) : array();
	}

	/** @return array{list<array<string, mixed>>, int} */
	public function page( Viewer $viewer, int $page, int $per_page ): array {
		global $wpdb;

		$limit = Sql::page( $page, $per_page );
		$from  = "FROM {$wpdb->of_bookmarks} b LEFT JOIN {$wpdb->of_reply_lookup} r ON r.reply_id = b.post_id JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = COALESCE(r.thread_id, b.post_id)
			WHERE b.user_id = {$viewer->id} AND {$viewer->thread_sql()} AND (r.reply_id IS NULL OR {$viewer->post_sql( 'r' )})";

		return array( Db::rows( $wpdb->get_results( "SELECT b.post_id, b.created_at, t.thread_id, COALESCE(r.author_id, t.author_id) AS author_id {$from} ORDER BY b.id DESC {$limit}", ARRAY_A ) ), (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) {$from}" ) ) );
	}

	/** @param list<int> $post_ids */
	public function delete_on( array $post_ids ): void {
		global $wpdb;

		$ids = Sql::ids( $post_ids );
		Db::changed( $wpdb->query( "DELETE FROM {$wpdb->of_bookmarks} WHERE post_id IN ({$ids})" ) );
	}

	public function delete_by( int $user_id ): void {
		global $wpdb;

		Db::changed( $wpdb->delete( $wpdb->of_bookmarks, compact( 'user_id' ) ) );
	}
}
