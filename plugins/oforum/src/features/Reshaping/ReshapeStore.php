<?php

declare( strict_types=1 );

namespace OForum\Reshaping;

use OForum\Indexing\CascadeStore;
use OForum\Runtime\Db;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/**
 * Moves posts between threads and types, in SQL: core's hooks would take each for a new post.
 *
 * @internal
 */
final class ReshapeStore {
	/** @param list<int> $reply_ids */
	public function move_replies( array $reply_ids, int $thread_id ): void {
		global $wpdb;

		foreach ( array_chunk( $reply_ids, 500 ) as $batch ) {
			$ids = Sql::ids( $batch );
			Db::changed( $wpdb->query( "UPDATE {$wpdb->postmeta} SET meta_value = '{$thread_id}' WHERE post_id IN ({$ids}) AND meta_key = 'of_reply_thread_id'" ) );
			Db::changed( $wpdb->query( "UPDATE {$wpdb->of_search} SET thread_id = {$thread_id} WHERE post_id IN ({$ids})" ) );
			// Last, so that a move which was cut off finds these again.
			Db::changed( $wpdb->query( "UPDATE {$wpdb->of_reply_lookup} SET thread_id = {$thread_id} WHERE reply_id IN ({$ids})" ) );
			CascadeStore::uncache( $batch );
		}
	}

	/**
	 * Makes an opening post a reply, or the reverse. It keeps its id, and so all that refers to it.
	 *
	 * @param 'of_thread'|'of_reply'    $type
	 * @param array<string, string>     $fields
	 * @param array<string, int|string> $meta   What the new type needs.
	 */
	public function convert( int $id, string $type, array $fields, array $meta ): void {
		global $wpdb;

		$old = 'of_thread' === $type ? 'of_reply' : 'of_thread';
		foreach ( $meta as $key => $value ) {
			Db::changed( $wpdb->query( $wpdb->prepare( "DELETE FROM {$wpdb->postmeta} WHERE post_id = %d AND meta_key = %s", $id, $key ) ) );
			Db::changed( $wpdb->query( $wpdb->prepare( "INSERT INTO {$wpdb->postmeta} (post_id, meta_key, meta_value) VALUES (%d, %s, %s)", $id, $key, $value ) ) );
		}
		Db::changed( $wpdb->update( $wpdb->posts, array( 'post_type' => $type ) + $fields, array( 'ID' => $id ) ) );
		Db::changed( $wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->postmeta} SET meta_key = %s WHERE post_id = %d AND meta_key = %s", "{$type}_edited_at", $id, "{$old}_edited_at" ) ) );
		Db::changed( $wpdb->query( $wpdb->prepare( "DELETE FROM {$wpdb->postmeta} WHERE post_id = %d AND meta_key LIKE %s", $id, $wpdb->esc_like( "{$old}_" ) . '%' ) ) );
		Db::changed( 'of_thread' === $old ? $wpdb->delete( $wpdb->of_thread_lookup, array( 'thread_id' => $id ) ) : $wpdb->delete( $wpdb->of_reply_lookup, array( 'reply_id' => $id ) ) );
		Db::changed( $wpdb->update( $wpdb->of_reports, array( 'post_type' => $type ), array( 'post_id' => $id ) ) );
		CascadeStore::uncache( array( $id ) );
	}

	/** The former opening post that had this address. Only such a reply has a title. */
	public function merged_with_slug( string $slug ): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( $wpdb->prepare( "SELECT ID FROM {$wpdb->posts} WHERE post_name = %s AND post_type = 'of_reply' AND post_title <> '' LIMIT 1", $slug ) ) );
	}
}
