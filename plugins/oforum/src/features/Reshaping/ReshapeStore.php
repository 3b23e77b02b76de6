<?php

declare( strict_types=1 );

namespace OForum\Reshaping;

use OForum\Indexing\CascadeStore;
use OForum\Runtime\Db;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/**
 * Changes a post's type, in SQL: core's hooks would take it for a new post.
 *
 * @internal
 */
final class ReshapeStore {
	/**
	 * Makes an opening post a reply, or the reverse. It keeps its id, and so all that refers to it.
	 *
	 * @param 'of_thread'|'of_reply'    $type
	 * @param array<string, string>     $fields
	 * @param array<string, int|string> $meta   What the new type needs.
	 */
	public function convert( int $id, string $type, array $fields, array $meta ): void {
		global $wpdb;

		$old_type = 'of_thread' === $type ? 'of_reply' : 'of_thread';
		$of_post  = array( 'post_id' => $id );

		// phpcs:disable WordPress.DB.SlowDBQuery -- Each names its post.
		foreach ( $meta as $meta_key => $meta_value ) {
			Db::changed( $wpdb->delete( $wpdb->postmeta, $of_post + compact( 'meta_key' ) ) );
			Db::changed( $wpdb->insert( $wpdb->postmeta, $of_post + compact( 'meta_key', 'meta_value' ) ) );
		}
		Db::changed( $wpdb->update( $wpdb->posts, array( 'post_type' => $type ) + $fields, array( 'ID' => $id ) ) );

		$old_edited_at = $of_post + array( 'meta_key' => "{$old_type}_edited_at" );
		Db::changed( $wpdb->update( $wpdb->postmeta, array( 'meta_key' => "{$type}_edited_at" ), $old_edited_at ) );
		// phpcs:enable WordPress.DB.SlowDBQuery

		$old_keys = $wpdb->esc_like( "{$old_type}_" ) . '%';
		Db::changed( $wpdb->query( $wpdb->prepare( "DELETE FROM {$wpdb->postmeta} WHERE post_id = %d AND meta_key LIKE %s", $id, $old_keys ) ) );

		if ( 'of_thread' === $old_type ) {
			Db::changed( $wpdb->delete( $wpdb->of_thread_lookup, array( 'thread_id' => $id ) ) );
		} else {
			Db::changed( $wpdb->delete( $wpdb->of_reply_lookup, array( 'reply_id' => $id ) ) );
		}
		CascadeStore::uncache( array( $id ) );

		/** @internal */
		do_action( 'of_post_converted', $id, $type );
	}

	/** The reply that opened a thread with this slug before a merge, or 0. No other reply has a title. */
	public function merged_with_slug( string $slug ): int {
		global $wpdb;

		$found = $wpdb->get_var(
			$wpdb->prepare(
				"SELECT ID FROM {$wpdb->posts} WHERE post_name = %s AND post_type = 'of_reply' AND post_title <> '' LIMIT 1",
				$slug
			)
		);

		return (int) Db::value( $found );
	}
}
