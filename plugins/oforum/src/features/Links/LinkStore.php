<?php

declare( strict_types=1 );

namespace OForum\Links;

use OForum\Runtime\Db;
use OForum\Storage\Sql;
use OForum\Tables\LinkPreviewsTable;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- The list is made of integers.

/** @internal */
final class LinkStore {
	private const BATCH = 200;

	public function __construct( private LinkPreviewsTable $previews ) {}

	/**
	 * @param non-empty-list<int> $post_ids
	 * @return list<array<string, mixed>> Each noted link, with its preview where it has one.
	 */
	public function of_posts( array $post_ids ): array {
		global $wpdb;

		$ids = Sql::ids( $post_ids );

		$rows = $wpdb->get_results(
			"SELECT l.post_id, l.url_hash, l.thread_id, p.title, p.description, p.player_url, p.player_height, p.image_key
			FROM {$wpdb->of_post_links} l LEFT JOIN {$wpdb->of_link_previews} p ON p.url_hash = l.url_hash
			WHERE l.post_id IN ({$ids})",
			ARRAY_A
		);

		return Db::rows( $rows );
	}

	/** @return list<int> The previews that are to be tried again. */
	public function unanswered(): array {
		global $wpdb;

		$rows = $wpdb->get_results( $wpdb->prepare( "SELECT id FROM {$wpdb->of_link_previews} WHERE tries_left > 0 LIMIT %d", self::BATCH ), ARRAY_A );

		return self::ids( $rows );
	}

	/** Says whether there may be more. */
	public function delete_some_unused(): bool {
		global $wpdb;

		$ids = self::ids(
			$wpdb->get_results(
				$wpdb->prepare(
					"SELECT p.id FROM {$wpdb->of_link_previews} p LEFT JOIN {$wpdb->of_post_links} l ON l.url_hash = p.url_hash
					WHERE l.post_id IS NULL LIMIT %d",
					self::BATCH
				),
				ARRAY_A
			)
		);

		return $ids && self::BATCH === $this->previews->delete( array( 'id' => $ids ) );
	}

	/** @return list<int> */
	private static function ids( mixed $results ): array {
		return array_map( 'intval', array_column( Db::rows( $results ), 'id' ) );
	}
}
