<?php

declare( strict_types=1 );

namespace OForum\Storage;

use OForum\Runtime\Db;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Lists of integers.

/** @internal */
final class MetaStore {
	private const SHORT_SOURCE_BYTES = 10000;

	/** What one batch of a job reads of posts at most, unless a single post is larger. */
	private const BATCH_BYTES = 4 * MB_IN_BYTES;

	/**
	 * @param array<int> $ids
	 * @return array<int, array<string, string|int>> The forum's keys of each post. A long Markdown source is only its size.
	 */
	public static function without_long_sources( array $ids ): array {
		global $wpdb;

		$list    = Sql::ids( $ids );
		$is_long = "meta_key = 'of_markdown' AND LENGTH(meta_value) > " . self::SHORT_SOURCE_BYTES;
		$rows    = Db::rows(
			$wpdb->get_results(
				"SELECT post_id, meta_key, LENGTH(meta_value) AS bytes, CASE WHEN {$is_long} THEN NULL ELSE COALESCE(meta_value, '') END AS meta_value
				FROM {$wpdb->postmeta} WHERE post_id IN ({$list}) AND SUBSTR(meta_key, 1, 3) = 'of_' ORDER BY post_id, meta_id",
				ARRAY_A
			)
		);

		$meta = array_fill_keys( $ids, array() );
		foreach ( $rows as $row ) {
			// A long source was left out, and its size stands in for it.
			$value = null === $row['meta_value'] ? (int) $row['bytes'] : self::unpack( $row['meta_value'] );

			$meta[ (int) $row['post_id'] ][ (string) $row['meta_key'] ] ??= $value;
		}

		return $meta;
	}

	/**
	 * @param list<int> $ids
	 * @return array<int, string>
	 */
	public static function sources( array $ids ): array {
		global $wpdb;

		if ( ! $ids ) {
			return array();
		}

		$list = Sql::ids( $ids );
		$rows = $wpdb->get_results(
			"SELECT post_id, meta_value FROM {$wpdb->postmeta} WHERE post_id IN ({$list}) AND meta_key = 'of_markdown'",
			ARRAY_A
		);

		return array_map( array( self::class, 'unpack' ), array_column( Db::rows( $rows ), 'meta_value', 'post_id' ) );
	}

	/**
	 * @param list<int> $ids
	 * @return list<list<int>> The same posts, in batches that fit into memory with all their meta.
	 */
	public static function in_light_batches( array $ids ): array {
		global $wpdb;

		$list   = Sql::ids( $ids );
		$source = "SELECT MAX(LENGTH(meta_value)) FROM {$wpdb->postmeta} WHERE post_id = p.ID AND meta_key = 'of_markdown'";
		$rows   = $wpdb->get_results(
			"SELECT ID, LENGTH(post_content) + COALESCE(({$source}), 0) AS bytes
			FROM {$wpdb->posts} p
			WHERE ID IN ({$list})
			ORDER BY ID",
			ARRAY_A
		);

		$batches = array();
		$total   = 0;
		foreach ( Db::rows( $rows ) as $row ) {
			$total += (int) $row['bytes'];

			$batches[ intdiv( $total, self::BATCH_BYTES ) ][] = (int) $row['ID'];
		}

		return array_values( $batches );
	}

	/** Core serialises a text that looks serialised itself. */
	private static function unpack( string $stored ): string {
		$value = maybe_unserialize( $stored );

		return is_scalar( $value ) ? (string) $value : '';
	}
}
