<?php

declare( strict_types=1 );

namespace OForum\History;

use OForum\Runtime\Db;
use OForum\Runtime\Settings;
use OForum\Runtime\Time;
use OForum\Storage\Sql;
use WP_Post;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Integers.

/**
 * @internal
 */
final class RevisionStore {
	public function __construct( private Settings $settings ) {}

	public function add( int $post_id, int $editor_id, WP_Post $before ): void {
		global $wpdb;

		$kept  = $this->settings->get( 'of_edits_kept' );
		$after = get_post( $post_id );
		if ( ! $kept || array( $before->post_title, $before->post_content ) === array( $after?->post_title, $after?->post_content ) ) {
			return;
		}
		Db::changed( $wpdb->query( $wpdb->prepare( "INSERT INTO {$wpdb->of_revisions} (post_id, editor_id, title, content, created_at) VALUES (%d, %d, %s, %s, %s)", $post_id, $editor_id, $before->post_title, $before->post_content, Time::sql() ) ) );

		// The first stays, so that many small edits cannot push out what was posted.
		$all   = Db::column( $wpdb->get_col( "SELECT id FROM {$wpdb->of_revisions} WHERE post_id = {$post_id} ORDER BY id" ) );
		$extra = Sql::ids( array_slice( $all, 1, max( 0, count( $all ) - $kept ) ) );
		if ( count( $all ) > $kept ) {
			Db::changed( $wpdb->query( "DELETE FROM {$wpdb->of_revisions} WHERE id IN ({$extra})" ) );
		}
	}

	/** @return list<array<string, mixed>> Newest first. */
	public function slice( int $post_id, int $offset, int $limit ): array {
		global $wpdb;

		return Db::rows( $wpdb->get_results( "SELECT * FROM {$wpdb->of_revisions} WHERE post_id = {$post_id} ORDER BY id DESC LIMIT {$limit} OFFSET {$offset}", ARRAY_A ) );
	}

	public function count( int $post_id ): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->of_revisions} WHERE post_id = {$post_id}" ) );
	}

	/** @param list<int> $post_ids */
	public function delete_on( array $post_ids ): void {
		global $wpdb;

		$ids = Sql::ids( $post_ids );
		Db::changed( $wpdb->query( "DELETE FROM {$wpdb->of_revisions} WHERE post_id IN ({$ids})" ) );
	}

	/** What they took out of their posts goes for good. */
	public function delete_by( int $user_id ): void {
		global $wpdb;

		Db::changed( $wpdb->query( "DELETE FROM {$wpdb->of_revisions} WHERE post_id IN (SELECT ID FROM {$wpdb->posts} WHERE post_author = {$user_id})" ) );
		Db::changed( $wpdb->update( $wpdb->of_revisions, array( 'editor_id' => 0 ), array( 'editor_id' => $user_id ) ) );
	}
}
