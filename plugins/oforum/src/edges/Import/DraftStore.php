<?php

declare( strict_types=1 );

namespace OForum\Import;

use OForum\Indexing\CascadeStore;
use OForum\Runtime\Db;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Lists of integers and of prepared values.

/**
 * Writes posts in bulk, past the hooks that would tell members of them. Each method can be repeated.
 *
 * @internal
 */
final class DraftStore {
	/** @param list<array<string, int|string>> $posts */
	public function insert( array $posts ): void {
		global $wpdb;

		$rows = array();
		foreach ( $posts as $post ) {
			$utc    = (string) $post['post_date_gmt'];
			$local  = get_date_from_gmt( $utc );
			$rows[] = $wpdb->prepare(
				"(%s, %s, %d, %s, %s, %s, %s, %s, %s, 'draft', 'closed', 'closed', '', '', '', '')",
				$post['post_type'],
				$post['post_name'],
				$post['post_author'],
				$post['post_title'],
				$post['post_content'],
				$local,
				$utc,
				$local,
				$utc
			);
		}
		if ( $rows ) {
			$values = implode( ',', $rows );
			Db::changed(
				$wpdb->query(
					"INSERT INTO {$wpdb->posts} (
						post_type, post_name, post_author, post_title, post_content, post_date, post_date_gmt, post_modified, post_modified_gmt,
						post_status, comment_status, ping_status, post_excerpt, to_ping, pinged, post_content_filtered
					)
					VALUES {$values}"
				)
			);
		}
	}

	/**
	 * @param list<string>  $types
	 * @param array<string> $slugs
	 * @return array<int, string> Slugs by post.
	 */
	public function with_slugs( array $types, array $slugs, bool $drafts_only ): array {
		global $wpdb;

		$names = Sql::texts( $slugs );
		// With the type in the query, the database may read every post of that type.
		$rows = $wpdb->get_results(
			"SELECT ID, post_name, post_type, post_status FROM {$wpdb->posts} WHERE post_name IN ({$names})",
			ARRAY_A
		);

		$slugs_by_post = array();
		foreach ( Db::rows( $rows ) as $row ) {
			if ( in_array( $row['post_type'], $types, true ) && ( ! $drafts_only || 'draft' === $row['post_status'] ) ) {
				$slugs_by_post[ (int) $row['ID'] ] = (string) $row['post_name'];
			}
		}

		return $slugs_by_post;
	}

	/** @param array<int> $post_ids */
	public function discard( array $post_ids ): void {
		global $wpdb;

		if ( $post_ids ) {
			$ids = Sql::ids( $post_ids );
			Db::changed( $wpdb->query( "DELETE FROM {$wpdb->posts} WHERE ID IN ({$ids})" ) );
		}
	}

	/**
	 * A key that a post already has keeps its value.
	 *
	 * @param non-empty-array<int, array<string, int|string>> $meta By post.
	 */
	public function add_meta( array $meta ): void {
		global $wpdb;

		$rows = array();
		foreach ( $meta as $id => $values ) {
			foreach ( $values as $key => $value ) {
				$rows[] = $wpdb->prepare( '(%d, %s, %s)', $id, $key, $value );
			}
		}
		$values = implode( ',', $rows );
		Db::changed( $wpdb->query( "INSERT INTO {$wpdb->postmeta} (post_id, meta_key, meta_value) VALUES {$values}" ) );

		// The table has no unique key. Looking after the write settles a race too.
		$ids    = Sql::ids( array_keys( $meta ) );
		$seen   = array();
		$twins  = array();
		$stored = $wpdb->get_results(
			"SELECT meta_id, post_id, meta_key FROM {$wpdb->postmeta} WHERE post_id IN ({$ids}) ORDER BY post_id, meta_id",
			ARRAY_A
		);
		foreach ( Db::rows( $stored ) as $row ) {
			list( $meta_id, $id, $key ) = array_values( $row );
			if ( isset( $seen[ $id ][ $key ], $meta[ $id ][ $key ] ) ) {
				$twins[] = $meta_id;
			}
			$seen[ $id ][ $key ] = true;
		}
		if ( $twins ) {
			$ids = Sql::ids( $twins );
			Db::changed( $wpdb->query( "DELETE FROM {$wpdb->postmeta} WHERE meta_id IN ({$ids})" ) );
		}
		CascadeStore::uncache( array_keys( $meta ) );
	}

	public function rename( int $id, string $slug ): void {
		global $wpdb;

		Db::changed(
			$wpdb->query(
				$wpdb->prepare( "UPDATE {$wpdb->posts} SET post_name = %s WHERE ID = %d AND post_status = 'draft'", $slug, $id )
			)
		);
	}

	/** @param list<int> $post_ids */
	public function release( array $post_ids, string $status ): void {
		global $wpdb;

		if ( $post_ids ) {
			$ids = Sql::ids( $post_ids );
			Db::changed(
				$wpdb->query(
					$wpdb->prepare(
						"UPDATE {$wpdb->posts} SET post_status = %s WHERE ID IN ({$ids}) AND post_status = 'draft'",
						$status
					)
				)
			);
			CascadeStore::uncache( $post_ids );
		}
	}
}
