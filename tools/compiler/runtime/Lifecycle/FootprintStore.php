<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Lifecycle;

use PluginNamespace\Runtime\Db;

/**
 * Deletes the plugin's rows from core's tables, in batches.
 *
 * @internal
 */
final class FootprintStore {
	private const BATCH = 500;

	/** In SQL, because wp_delete_post() takes a dozen queries a post and a forum can have a million. */
	public function delete_posts( string $type ): void {
		global $wpdb;

		do {
			$found = $wpdb->get_col( $wpdb->prepare( "SELECT ID FROM {$wpdb->posts} WHERE post_type = %s LIMIT %d", $type, self::BATCH ) );
			$ids   = array_map( 'intval', Db::column( $found ) );
			if ( $ids ) {
				$this->delete_batch( $ids );
			}
		} while ( $ids );

		wp_cache_set( 'last_changed', microtime(), 'posts' );
	}

	/** @param 'post'|'user' $type */
	public function delete_meta( string $type, string $key ): void {
		global $wpdb;

		do {
			$owners  = Db::column(
				'user' === $type
					? $wpdb->get_col( $wpdb->prepare( "SELECT user_id FROM {$wpdb->usermeta} WHERE meta_key = %s LIMIT %d", $key, self::BATCH ) )
					: $wpdb->get_col( $wpdb->prepare( "SELECT post_id FROM {$wpdb->postmeta} WHERE meta_key = %s LIMIT %d", $key, self::BATCH ) )
			);
			$deleted = array_filter( $owners, static fn( string $id ): bool => delete_metadata( $type, (int) $id, $key ) );
		} while ( $deleted );
	}

	public function delete_options( string $prefix ): void {
		global $wpdb;

		do {
			$like  = $wpdb->esc_like( $prefix ) . '%';
			$found = $wpdb->get_col( $wpdb->prepare( "SELECT option_name FROM {$wpdb->options} WHERE option_name LIKE %s LIMIT %d", $like, self::BATCH ) );
			$names = Db::column( $found );
		} while ( array_filter( $names, 'delete_option' ) );
	}

	/** @param list<int> $ids */
	private function delete_batch( array $ids ): void {
		global $wpdb;

		$list = implode( ',', $ids );

		// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- A list of integers.
		// What other plugins hung on these posts is rare, and goes through core so that its counts stay right.
		foreach ( Db::column( $wpdb->get_col( "SELECT ID FROM {$wpdb->posts} WHERE post_type = 'revision' AND post_parent IN ({$list})" ) ) as $id ) {
			wp_delete_post_revision( (int) $id );
		}
		foreach ( Db::column( $wpdb->get_col( "SELECT comment_ID FROM {$wpdb->comments} WHERE comment_post_ID IN ({$list})" ) ) as $id ) {
			wp_delete_comment( (int) $id, true );
		}
		foreach ( Db::column( $wpdb->get_col( "SELECT DISTINCT object_id FROM {$wpdb->term_relationships} WHERE object_id IN ({$list})" ) ) as $id ) {
			wp_delete_object_term_relationships( (int) $id, array_diff( get_taxonomies(), array( 'link_category' ) ) );
		}
		Db::changed( $wpdb->query( "UPDATE {$wpdb->posts} SET post_parent = 0 WHERE post_type = 'attachment' AND post_parent IN ({$list})" ) );
		Db::changed( $wpdb->query( "DELETE FROM {$wpdb->postmeta} WHERE post_id IN ({$list})" ) );
		Db::changed( $wpdb->query( "DELETE FROM {$wpdb->posts} WHERE ID IN ({$list})" ) );
		// phpcs:enable

		wp_cache_delete_multiple( $ids, 'posts' );
		wp_cache_delete_multiple( $ids, 'post_meta' );
	}
}
