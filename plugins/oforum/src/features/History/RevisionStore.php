<?php

declare( strict_types=1 );

namespace OForum\History;

use OForum\Runtime\Db;
use OForum\Runtime\Settings;
use OForum\Tables\RevisionsTable;
use WP_Post;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Integers.

/** @internal */
final class RevisionStore {
	public function __construct( private RevisionsTable $table, private Settings $settings ) {}

	public function add( int $post_id, int $editor_id, WP_Post $before ): void {
		global $wpdb;

		$kept    = $this->settings->get( 'of_edits_kept' );
		$after   = get_post( $post_id );
		$title   = $before->post_title;
		$content = $before->post_content;
		if ( ! $kept || array( $title, $content ) === array( $after?->post_title, $after?->post_content ) ) {
			return;
		}
		$this->table->insert( compact( 'post_id', 'editor_id', 'title', 'content' ) );

		// The first stays, so that many small edits cannot push out what was posted.
		$ids = Db::column( $wpdb->get_col( "SELECT id FROM {$wpdb->of_revisions} WHERE post_id = {$post_id} ORDER BY id" ) );
		if ( count( $ids ) > $kept ) {
			$this->table->delete( array( 'id' => array_map( 'intval', array_slice( $ids, 1, count( $ids ) - $kept ) ) ) );
		}
	}

	/** @return list<array<string, mixed>> Newest first. */
	public function slice( int $post_id, int $offset, int $limit ): array {
		global $wpdb;

		$rows = $wpdb->get_results(
			"SELECT * FROM {$wpdb->of_revisions} WHERE post_id = {$post_id} ORDER BY id DESC LIMIT {$limit} OFFSET {$offset}",
			ARRAY_A
		);

		return Db::rows( $rows );
	}
}
