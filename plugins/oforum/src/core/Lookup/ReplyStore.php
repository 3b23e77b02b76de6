<?php

declare( strict_types=1 );

namespace OForum\Lookup;

use OForum\Access\Viewer;
use OForum\Runtime\Db;
use OForum\Storage\Reply;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/** @internal */
final class ReplyStore {
	public function find( int $id ): ?Reply {
		return $this->many( array( $id ) )[ $id ] ?? null;
	}

	/**
	 * @param array<int> $ids
	 * @return array<int, Reply>
	 */
	public function many( array $ids ): array {
		return array_filter( $ids ) ? $this->select( 'WHERE r.reply_id IN (' . Sql::ids( $ids ) . ')' ) : array();
	}

	/** @return array<int, Reply> Of a thread that the viewer sees. */
	public function page( int $thread_id, Viewer $viewer, int $page, int $per_page ): array {
		return $this->select( self::in_thread( $thread_id, $viewer ) . ' ORDER BY r.created_at, r.reply_id ' . Sql::page( $page, $per_page ) );
	}

	public function total( int $thread_id, Viewer $viewer ): int {
		return $this->count( self::in_thread( $thread_id, $viewer ) );
	}

	/** @return list<string> When each reply that the viewer sees was written, in order. */
	public function times( int $thread_id, Viewer $viewer ): array {
		global $wpdb;

		$where = self::in_thread( $thread_id, $viewer );

		return array_map( 'strval', Db::column( $wpdb->get_col( "SELECT r.created_at FROM {$wpdb->of_reply_lookup} r {$where} ORDER BY r.created_at" ) ) );
	}

	/** How many replies the viewer sees above this one. */
	public function position( Reply $reply, Viewer $viewer ): int {
		global $wpdb;

		$is_above = $wpdb->prepare(
			'(r.created_at < %s OR (r.created_at = %s AND r.reply_id < %d))',
			array( $reply->created_at, $reply->created_at, $reply->id )
		);

		return $this->count( self::in_thread( $reply->thread_id, $viewer ) . " AND {$is_above}" );
	}

	/** @return array<int, Reply> Newest first. */
	public function by_author( int $author_id, Viewer $viewer, int $page, int $per_page ): array {
		return $this->select( self::written_by( $author_id, $viewer ) . ' ORDER BY r.created_at DESC, r.reply_id DESC ' . Sql::page( $page, $per_page ) );
	}

	public function total_by_author( int $author_id, Viewer $viewer ): int {
		return $this->count( self::written_by( $author_id, $viewer ) );
	}

	private static function in_thread( int $thread_id, Viewer $viewer ): string {
		return "WHERE r.thread_id = {$thread_id} AND {$viewer->post_sql('r')}";
	}

	private static function written_by( int $author_id, Viewer $viewer ): string {
		global $wpdb;

		return "JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = r.thread_id
			WHERE r.author_id = {$author_id} AND {$viewer->post_sql( 'r' )} AND {$viewer->thread_sql()}";
	}

	private function count( string $rest ): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->of_reply_lookup} r {$rest}" ) );
	}

	/** @return array<int, Reply> */
	private function select( string $rest ): array {
		global $wpdb;

		$rows = $wpdb->get_results( "SELECT r.* FROM {$wpdb->of_reply_lookup} r {$rest}", ARRAY_A );

		return array_column( array_map( static fn( array $row ): Reply => new Reply( $row ), Db::rows( $rows ) ), null, 'id' );
	}
}
