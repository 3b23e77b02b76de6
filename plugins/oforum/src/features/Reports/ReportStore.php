<?php

declare( strict_types=1 );

namespace OForum\Reports;

use OForum\Access\Viewer;
use OForum\Content\Text;
use OForum\Runtime\Db;
use OForum\Runtime\Time;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/** @internal */
final class ReportStore {
	/** 0 when the member has an open report on the post. */
	public function add( int $reporter_id, int $post_id, string $post_type, string $reason, string $detail ): int {
		global $wpdb;

		$result = $wpdb->query(
			$wpdb->prepare(
				"INSERT IGNORE INTO {$wpdb->of_reports} (reporter_id, post_id, post_type, reason, detail, is_open, created_at)
				VALUES (%d, %d, %s, %s, %s, 1, %s)",
				array( $reporter_id, $post_id, $post_type, $reason, Text::storable( $detail ), Time::sql() )
			)
		);

		$added = Db::changed( $result );

		return $added ? $wpdb->insert_id : 0;
	}

	/**
	 * @param list<int> $ids
	 * @return array<int, array<string, mixed>> Those in rooms that the viewer moderates.
	 */
	public function many( array $ids, Viewer $viewer ): array {
		global $wpdb;

		$from = self::from( $viewer ) . ' AND p.id IN (' . Sql::ids( $ids ) . ')';

		return array_column( Db::rows( $wpdb->get_results( "SELECT p.* {$from}", ARRAY_A ) ), null, 'id' );
	}

	/** @return list<array<string, mixed>> */
	public function page( Viewer $viewer, string $status, int $page, int $per_page ): array {
		global $wpdb;

		$from = self::from( $viewer, $status ) . ' ORDER BY p.id ' . ( 'pending' === $status ? 'ASC ' : 'DESC ' ) . Sql::page( $page, $per_page );

		return Db::rows( $wpdb->get_results( "SELECT p.* {$from}", ARRAY_A ) );
	}

	public function reason( int $id ): ?string {
		global $wpdb;

		return Db::value( $wpdb->get_var( "SELECT reason FROM {$wpdb->of_reports} WHERE id = {$id}" ) );
	}

	public function count( Viewer $viewer, string $status ): int {
		global $wpdb;

		$from = self::from( $viewer, $status );

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) {$from}" ) );
	}

	public function dismiss( int $id, int $mod_id ): void {
		$this->close( "id = {$id}", 'dismissed', $mod_id );
	}

	public function close_on_post( int $post_id, int $mod_id ): void {
		$this->close( "post_id = {$post_id}", 'actioned', $mod_id );
	}

	public function close_on_author( int $user_id, int $mod_id ): void {
		global $wpdb;

		$this->close( "post_id IN (SELECT ID FROM {$wpdb->posts} WHERE post_author = {$user_id})", 'actioned', $mod_id );
	}

	/**
	 * @param array<string, string> $columns
	 * @return array<string, string>
	 */
	public static function count_as_participation( array $columns ): array {
		global $wpdb;

		return $columns + array( $wpdb->of_reports => 'reporter_id' );
	}

	public function set_post_type( int $post_id, string $post_type ): void {
		global $wpdb;

		Db::changed( $wpdb->update( $wpdb->of_reports, compact( 'post_type' ), compact( 'post_id' ) ) );
	}

	/**
	 * @param array<string, int> $counts
	 * @return array<string, int>
	 */
	public function add_to_waiting( array $counts, Viewer $viewer ): array {
		return array( 'reports' => $this->count( $viewer, 'pending' ) ) + $counts;
	}

	private function close( string $where, string $status, int $mod_id ): void {
		global $wpdb;

		Db::changed(
			$wpdb->query(
				$wpdb->prepare(
					"UPDATE {$wpdb->of_reports}
					SET status = %s, is_open = NULL, reviewed_by = %d, reviewed_at = %s
					WHERE status = 'pending' AND {$where}",
					array( $status, $mod_id, Time::sql() )
				)
			)
		);
	}

	private static function from( Viewer $viewer, string $status = '' ): string {
		global $wpdb;

		$in_status = Sql::each( array( 'p.status = %s' => $status ) );

		return "FROM {$wpdb->of_reports} p
			LEFT JOIN {$wpdb->of_reply_lookup} r ON r.reply_id = p.post_id
			JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = COALESCE(r.thread_id, p.post_id)
			WHERE {$viewer->moderated_sql( 't' )} {$in_status}";
	}
}
