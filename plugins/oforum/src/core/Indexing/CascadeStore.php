<?php

declare( strict_types=1 );

namespace OForum\Indexing;

use OForum\Runtime\Db;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Integers and fixed words.

/**
 * Changes posts in bulk. Core's functions take a dozen queries a post, and a thread can have thousands.
 *
 * @internal
 */
final class CascadeStore {
	public const MARK = 'of_trashed_with_thread';

	/** @param list<int> $reply_ids */
	public function trash( array $reply_ids ): void {
		global $wpdb;

		$mark    = self::MARK;
		$is_live = 'ID IN (' . Sql::ids( $reply_ids ) . ") AND post_status IN ('publish', 'pending')";
		$marks   = "SELECT ID, '{$mark}', post_status FROM {$wpdb->posts} WHERE {$is_live}";

		Db::changed( $wpdb->query( "INSERT INTO {$wpdb->postmeta} (post_id, meta_key, meta_value) {$marks}" ) );
		Db::changed( $wpdb->query( "UPDATE {$wpdb->posts} SET post_status = 'trash' WHERE {$is_live}" ) );
		self::uncache( $reply_ids );
	}

	/** @param list<int> $reply_ids */
	public function restore( array $reply_ids ): void {
		global $wpdb;

		$ids   = Sql::ids( $reply_ids );
		$mark  = self::MARK;
		$marks = "FROM {$wpdb->postmeta} WHERE post_id IN ({$ids}) AND meta_key = '{$mark}'";

		foreach ( array( 'publish', 'pending' ) as $status ) {
			$had_status = "ID IN ({$ids}) AND ID IN (SELECT post_id {$marks} AND meta_value = '{$status}')";
			Db::changed( $wpdb->query( "UPDATE {$wpdb->posts} SET post_status = '{$status}' WHERE post_status = 'trash' AND {$had_status}" ) );
		}
		Db::changed( $wpdb->query( "DELETE {$marks}" ) );
		self::uncache( $reply_ids );
	}

	/** @param list<int> $thread_ids */
	public function move( array $thread_ids, int $room_id ): void {
		global $wpdb;

		$ids = Sql::ids( $thread_ids );

		self::set_meta( $ids, 'of_thread_room_id', $room_id );
		Db::changed( $wpdb->query( "UPDATE {$wpdb->of_thread_lookup} SET room_id = {$room_id} WHERE thread_id IN ({$ids})" ) );
		self::uncache( $thread_ids );
	}

	public function disown( int $user_id ): void {
		global $wpdb;

		$is_theirs     = "post_author = {$user_id} AND post_type IN ('of_room', 'of_thread', 'of_reply')";
		$is_last_reply = "meta_key = 'of_thread_last_reply_uid' AND meta_value = '{$user_id}'";

		$written  = Db::column( $wpdb->get_col( "SELECT ID FROM {$wpdb->posts} WHERE {$is_theirs}" ) );
		$answered = Db::column( $wpdb->get_col( "SELECT thread_id FROM {$wpdb->of_thread_lookup} WHERE last_author_id = {$user_id}" ) );

		Db::changed( $wpdb->query( "UPDATE {$wpdb->posts} SET post_author = 0 WHERE {$is_theirs}" ) );
		Db::changed( $wpdb->query( "UPDATE {$wpdb->postmeta} SET meta_value = '0' WHERE {$is_last_reply}" ) );
		Db::changed( $wpdb->update( $wpdb->of_thread_lookup, array( 'author_id' => 0 ), array( 'author_id' => $user_id ) ) );
		Db::changed( $wpdb->update( $wpdb->of_thread_lookup, array( 'last_author_id' => 0 ), array( 'last_author_id' => $user_id ) ) );

		$replied_to = "SELECT thread_id FROM {$wpdb->of_reply_lookup} WHERE author_id = {$user_id}";
		Db::changed( $wpdb->query( "UPDATE {$wpdb->of_thread_lookup} SET replier_ids = NULL WHERE thread_id IN ({$replied_to})" ) );
		Db::changed( $wpdb->update( $wpdb->of_reply_lookup, array( 'author_id' => 0 ), array( 'author_id' => $user_id ) ) );
		self::uncache( array_map( 'intval', array( ...$written, ...$answered ) ) );
	}

	/** @param list<int> $ids */
	public static function uncache( array $ids ): void {
		wp_cache_delete_multiple( $ids, 'posts' );
		wp_cache_delete_multiple( $ids, 'post_meta' );
		wp_cache_set( 'last_changed', microtime(), 'posts' );
	}

	/** @param list<int> $reply_ids */
	public function move_replies( array $reply_ids, int $thread_id ): void {
		global $wpdb;

		foreach ( array_chunk( $reply_ids, 500 ) as $batch ) {
			$ids = Sql::ids( $batch );
			self::set_meta( $ids, 'of_reply_thread_id', $thread_id );

			/** @internal */
			do_action( 'of_moving_replies', $batch, $thread_id );

			// Last, so that a move which was cut off finds these again.
			Db::changed( $wpdb->query( "UPDATE {$wpdb->of_reply_lookup} SET thread_id = {$thread_id} WHERE reply_id IN ({$ids})" ) );
			self::uncache( $batch );
		}
	}

	/**
	 * @param string         $ids From Sql::ids().
	 * @param literal-string $key
	 */
	private static function set_meta( string $ids, string $key, int $value ): void {
		global $wpdb;

		Db::changed( $wpdb->query( "UPDATE {$wpdb->postmeta} SET meta_value = '{$value}' WHERE post_id IN ({$ids}) AND meta_key = '{$key}'" ) );
	}
}
