<?php

declare( strict_types=1 );

namespace OForum\Lookup;

use OForum\Runtime\Db;
use OForum\Storage\Sql;

/**
 * The views of a shadow-banned member, which count in their own eyes only.
 *
 * @internal
 */
final class ShadowViewStore {
	public function add( int $user_id, int $thread_id ): void {
		global $wpdb;

		Db::changed( $wpdb->query( $wpdb->prepare( "INSERT INTO {$wpdb->of_shadow_views} (user_id, thread_id, views) VALUES (%d, %d, 1) ON DUPLICATE KEY UPDATE views = views + 1", $user_id, $thread_id ) ) );
	}

	/** @param list<int> $post_ids */
	public function delete_on( array $post_ids ): void {
		global $wpdb;

		$ids = Sql::ids( $post_ids );
		// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- A list of integers.
		Db::changed( $wpdb->query( "DELETE FROM {$wpdb->of_shadow_views} WHERE thread_id IN ({$ids})" ) );
	}

	public function delete_by( int $user_id ): void {
		global $wpdb;

		Db::changed( $wpdb->delete( $wpdb->of_shadow_views, compact( 'user_id' ) ) );
	}
}
