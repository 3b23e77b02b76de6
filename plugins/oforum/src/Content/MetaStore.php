<?php

declare( strict_types=1 );

namespace OForum\Content;

use OForum\Lookup\Sql;
use OForum\Runtime\Db;

/**
 * Core loads all of a post's meta to read one key. For a page of threads that is hundreds of rows.
 *
 * @internal
 */
final class MetaStore {
	/**
	 * Runs work that only reads, with get_post_meta() answering from one query for these keys.
	 * If it, or a plugin's filter, asks for another key, one more query loads all the meta after all.
	 *
	 * @template Result
	 * @param list<int>          $ids
	 * @param list<string>       $keys
	 * @param callable(): Result $work
	 * @return Result
	 */
	public static function with_keys( array $ids, array $keys, callable $work ): mixed {
		$missing = _get_non_cached_ids( $ids, 'post_meta' );
		// A cache that outlasts the request repays loading it all.
		if ( ! $missing || wp_using_ext_object_cache() ) {
			update_postmeta_cache( $missing );

			return $work();
		}

		$loaded = self::load( $missing, $keys );
		$answer = static function ( mixed $given, mixed $id, mixed $key, mixed $single ) use ( &$loaded, $keys ): mixed {
			if ( null !== $given || ! isset( $loaded[ $id ] ) ) {
				return $given;
			}
			if ( in_array( $key, $keys, true ) ) {
				return $loaded[ $id ][ $key ] ?? ( $single ? '' : array() );
			}
			update_postmeta_cache( array_keys( $loaded ) );
			$loaded = array();

			return null;
		};

		add_filter( 'get_post_metadata', $answer, PHP_INT_MAX, 4 );
		try {
			return $work();
		} finally {
			remove_filter( 'get_post_metadata', $answer, PHP_INT_MAX );
		}
	}

	/**
	 * @param array<int>   $ids
	 * @param list<string> $keys
	 * @return array<int, array<string, list<mixed>>>
	 */
	private static function load( array $ids, array $keys ): array {
		global $wpdb;

		$loaded = array_fill_keys( $ids, array() );
		// phpcs:ignore WordPress.DB.PreparedSQL.NotPrepared -- Numbers and prepared keys.
		foreach ( Db::rows( $wpdb->get_results( "SELECT post_id, meta_key, meta_value FROM {$wpdb->postmeta} WHERE post_id IN (" . Sql::ids( $ids ) . ') AND meta_key IN (' . Sql::texts( $keys ) . ') ORDER BY meta_id', ARRAY_A ) ) as $row ) {
			$loaded[ (int) $row['post_id'] ][ (string) $row['meta_key'] ][] = maybe_unserialize( (string) $row['meta_value'] );
		}

		return $loaded;
	}
}
