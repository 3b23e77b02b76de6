<?php

declare( strict_types=1 );

namespace OForum\Indexing;

use OForum\Runtime\Db;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Lists of integers.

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

		$ids = Sql::ids( $reply_ids );
		Db::changed(
			$wpdb->query(
				$wpdb->prepare(
					"INSERT INTO {$wpdb->postmeta} (post_id, meta_key, meta_value)
					SELECT ID, %s, post_status
					FROM {$wpdb->posts}
					WHERE ID IN ({$ids}) AND post_status IN ('publish', 'pending')",
					self::MARK
				)
			)
		);
		Db::changed(
			$wpdb->query(
				"UPDATE {$wpdb->posts} SET post_status = 'trash' WHERE ID IN ({$ids}) AND post_status IN ('publish', 'pending')"
			)
		);
		self::uncache( $reply_ids );
	}

	/** @param list<int> $reply_ids */
	public function restore( array $reply_ids ): void {
		global $wpdb;

		$ids = Sql::ids( $reply_ids );
		foreach ( array( 'publish', 'pending' ) as $status ) {
			Db::changed(
				$wpdb->query(
					$wpdb->prepare(
						"UPDATE {$wpdb->posts}
						SET post_status = %s
						WHERE ID IN ({$ids}) AND post_status = 'trash'
						AND ID IN (SELECT post_id FROM {$wpdb->postmeta}
						WHERE post_id IN ({$ids}) AND meta_key = %s AND meta_value = %s)",
						array( $status, self::MARK, $status )
					)
				)
			);
		}
		Db::changed( $wpdb->query( $wpdb->prepare( "DELETE FROM {$wpdb->postmeta} WHERE post_id IN ({$ids}) AND meta_key = %s", self::MARK ) ) );
		self::uncache( $reply_ids );
	}

	/** @param list<int> $thread_ids */
	public function move( array $thread_ids, int $room_id ): void {
		global $wpdb;

		$ids = Sql::ids( $thread_ids );
		Db::changed(
			$wpdb->query(
				$wpdb->prepare(
					"UPDATE {$wpdb->postmeta} SET meta_value = %s WHERE post_id IN ({$ids}) AND meta_key = 'of_thread_room_id'",
					$room_id
				)
			)
		);
		Db::changed( $wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->of_thread_lookup} SET room_id = %d WHERE thread_id IN ({$ids})", $room_id ) ) );
		self::uncache( $thread_ids );
	}

	public function disown( int $user_id ): void {
		global $wpdb;

		$column = $wpdb->get_col(
			$wpdb->prepare(
				"SELECT ID FROM {$wpdb->posts} WHERE post_author = %d AND post_type IN ('of_room', 'of_thread', 'of_reply')",
				$user_id
			)
		);

		$written = Db::column( $column );
		$column  = $wpdb->get_col( $wpdb->prepare( "SELECT thread_id FROM {$wpdb->of_thread_lookup} WHERE last_author_id = %d", $user_id ) );

		$answered = Db::column( $column );

		Db::changed(
			$wpdb->query(
				$wpdb->prepare(
					"UPDATE {$wpdb->posts}
					SET post_author = 0
					WHERE post_author = %d AND post_type IN ('of_room', 'of_thread', 'of_reply')",
					$user_id
				)
			)
		);
		Db::changed(
			$wpdb->query(
				$wpdb->prepare(
					"UPDATE {$wpdb->postmeta} SET meta_value = '0' WHERE meta_key = 'of_thread_last_reply_uid' AND meta_value = %s",
					$user_id
				)
			)
		);
		Db::changed( $wpdb->update( $wpdb->of_thread_lookup, array( 'author_id' => 0 ), array( 'author_id' => $user_id ) ) );
		Db::changed( $wpdb->update( $wpdb->of_thread_lookup, array( 'last_author_id' => 0 ), array( 'last_author_id' => $user_id ) ) );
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
			Db::changed(
				$wpdb->query(
					"UPDATE {$wpdb->postmeta}
					SET meta_value = '{$thread_id}'
					WHERE post_id IN ({$ids}) AND meta_key = 'of_reply_thread_id'"
				)
			);

			/** @internal */
			do_action( 'of_moving_replies', $batch, $thread_id );

			// Last, so that a move which was cut off finds these again.
			Db::changed( $wpdb->query( "UPDATE {$wpdb->of_reply_lookup} SET thread_id = {$thread_id} WHERE reply_id IN ({$ids})" ) );
			self::uncache( $batch );
		}
	}
}
