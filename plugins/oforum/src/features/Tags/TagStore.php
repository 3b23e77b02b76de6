<?php

declare( strict_types=1 );

namespace OForum\Tags;

use OForum\Access\Viewer;
use OForum\Runtime\Db;
use OForum\Tables\ThreadTagsTable;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/** @internal */
final class TagStore {
	public function __construct( private ThreadTagsTable $table ) {}

	/** @param array<int, list<string>> $tags All of each thread's. */
	public function replace( array $tags ): void {
		global $wpdb;

		if ( ! $tags ) {
			return;
		}
		$this->table->delete_by_thread_id( array_keys( $tags ) );

		$rows = array();
		foreach ( $tags as $thread_id => $names ) {
			foreach ( $names as $name ) {
				$rows[] = $wpdb->prepare( '(%s, %d, %s)', TagList::slug( $name ), $thread_id, $name );
			}
		}
		if ( $rows ) {
			$values = implode( ', ', $rows );
			Db::changed( $wpdb->query( "INSERT IGNORE INTO {$wpdb->of_thread_tags} (slug, thread_id, name) VALUES {$values}" ) );
		}
	}

	/** @return list<array<string, mixed>> */
	public function popular( Viewer $viewer, string $slug_start, int $limit ): array {
		global $wpdb;

		$rows = $wpdb->get_results(
			$wpdb->prepare(
				"SELECT MIN(g.name) AS name, COUNT(*) AS total
				FROM {$wpdb->of_thread_tags} g
				JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = g.thread_id
				WHERE g.slug LIKE %s AND {$viewer->thread_sql()}
				GROUP BY g.slug
				ORDER BY total DESC, g.slug LIMIT %d",
				$wpdb->esc_like( $slug_start ) . '%',
				$limit
			),
			ARRAY_A
		);

		return Db::rows( $rows );
	}

	/**
	 * @param list<string> $conditions
	 * @param array{tag?: string} $query
	 * @return list<string>
	 */
	public static function narrow_to_tag( array $conditions, array $query ): array {
		global $wpdb;

		$tag = $query['tag'] ?? '';
		if ( '' === $tag ) {
			return $conditions;
		}

		// A tag is given by its name or its slug, and the slug of another script is percent-encoded.
		$is_encoded_slug = str_contains( $tag, '%' ) && sanitize_title( $tag ) === $tag;

		$conditions[] = $wpdb->prepare(
			"t.thread_id IN (SELECT thread_id FROM {$wpdb->of_thread_tags} WHERE slug IN (%s, %s))",
			TagList::slug( $tag ),
			$is_encoded_slug ? $tag : ''
		);

		return $conditions;
	}
}
