<?php

declare( strict_types=1 );

namespace OForum\History;

use OForum\Runtime\Db;
use OForum\Runtime\Privacy\Person;
use OForum\Runtime\Privacy\Source;
use OForum\Storage\Sql;
use OForum\Tables\RevisionsTable;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Integers.

/**
 * The earlier versions of a member's posts, whoever edited them.
 *
 * @internal
 */
final class PersonalRevisionStore implements Source {
	public function __construct( private RevisionsTable $table ) {}

	public function export( Person $person, int $page, int $per_page ): array {
		global $wpdb;

		$limit = Sql::page( $page, $per_page );
		$rows  = $wpdb->get_results(
			"SELECT v.* FROM {$wpdb->of_revisions} v JOIN {$wpdb->posts} p ON p.ID = v.post_id
			WHERE p.post_author = {$person->user_id} ORDER BY v.id {$limit}",
			ARRAY_A
		);

		$records = array();
		foreach ( Db::rows( $rows ) as $row ) {
			$records[ $row['id'] ] = array(
				__( 'Post', 'oforum' )       => $row['post_id'],
				__( 'Title', 'oforum' )      => $row['title'],
				__( 'Text', 'oforum' )       => $row['content'],
				__( 'Date (UTC)', 'oforum' ) => $row['created_at'],
			);
		}

		return $records;
	}

	/** What they took out of their posts goes for good. Their edits of others' posts stay, without their name. */
	public function erase( Person $person, int $limit ): int {
		global $wpdb;

		$this->table->update( array( 'editor_id' => 0 ), array( 'editor_id' => $person->user_id ) );
		$their_posts = "SELECT ID FROM {$wpdb->posts} WHERE post_author = {$person->user_id}";

		return Db::changed( $wpdb->query( "DELETE FROM {$wpdb->of_revisions} WHERE post_id IN ({$their_posts})" ) );
	}
}
