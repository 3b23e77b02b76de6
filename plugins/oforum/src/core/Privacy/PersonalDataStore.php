<?php

declare( strict_types=1 );

namespace OForum\Privacy;

use OForum\Runtime\Db;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Integers and fixed words.

/**
 * @internal
 */
final class PersonalDataStore {
	public const KINDS = array( 'posts', 'edits', 'reactions', 'ballots', 'bookmarks', 'reads', 'subscriptions', 'notifications', 'reports', 'blocks' );

	/**
	 * @param value-of<self::KINDS> $kind
	 * @return list<array<string, mixed>>
	 */
	public function page( string $kind, int $user_id, int $page, int $per_page ): array {
		global $wpdb;

		$query = match ( $kind ) {
			'posts' => "ID AS id, post_title, post_content, post_status, post_date_gmt AS created_at FROM {$wpdb->posts} WHERE post_type IN ('of_thread', 'of_reply') AND post_author",
			'edits' => "v.id AS id, v.post_id, v.title, v.content, v.created_at FROM {$wpdb->of_revisions} v JOIN {$wpdb->posts} p ON p.ID = v.post_id WHERE p.post_author",
			'ballots' => "thread_id AS id, choices, created_at FROM {$wpdb->of_ballots} WHERE user_id",
			'bookmarks' => "* FROM {$wpdb->of_bookmarks} WHERE user_id",
			'blocks' => "* FROM {$wpdb->of_blocks} WHERE user_id",
			'reads' => "thread_id AS id, post_id FROM {$wpdb->of_reads} WHERE user_id",
			'reactions' => "* FROM {$wpdb->of_reactions} WHERE user_id",
			'subscriptions' => "* FROM {$wpdb->of_subscriptions} WHERE user_id",
			'notifications' => "* FROM {$wpdb->of_notifications} WHERE user_id",
			'reports' => "* FROM {$wpdb->of_reports} WHERE reporter_id",
		};
		$limit = Sql::page( $page, $per_page );

		return Db::rows( $wpdb->get_results( "SELECT {$query} = {$user_id} ORDER BY id {$limit}", ARRAY_A ) );
	}
}
