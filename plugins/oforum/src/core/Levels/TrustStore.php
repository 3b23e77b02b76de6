<?php

declare( strict_types=1 );

namespace OForum\Levels;

use OForum\Runtime\Db;

/**
 * @internal
 */
final class TrustStore {
	public function published_posts( int $user_id, bool $with_shadow ): int {
		global $wpdb;

		$states  = $with_shadow ? "'visible', 'shadow'" : "'visible'";
		$threads = "SELECT COUNT(*) FROM {$wpdb->of_thread_lookup} WHERE author_id = {$user_id} AND state IN ({$states})";
		$replies = "SELECT COUNT(*) FROM {$wpdb->of_reply_lookup} r JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = r.thread_id
			WHERE r.author_id = {$user_id} AND r.state IN ({$states})
			AND (t.state = 'visible' OR (t.author_id = {$user_id} AND t.state IN ({$states})))";

		// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Integers and fixed words.
		return (int) Db::value( $wpdb->get_var( "SELECT ({$threads}) + ({$replies})" ) );
	}

	/** @return list<int> The next members who have posts, or are counted as having some. */
	public function members( int $after, int $limit ): array {
		global $wpdb;

		$ids = array_unique(
			array_map(
				'intval',
				array(
					...Db::column( $wpdb->get_col( $wpdb->prepare( "SELECT DISTINCT author_id FROM {$wpdb->of_thread_lookup} WHERE author_id > %d ORDER BY author_id LIMIT %d", $after, $limit ) ) ),
					...Db::column( $wpdb->get_col( $wpdb->prepare( "SELECT DISTINCT author_id FROM {$wpdb->of_reply_lookup} WHERE author_id > %d ORDER BY author_id LIMIT %d", $after, $limit ) ) ),
					...Db::column( $wpdb->get_col( $wpdb->prepare( "SELECT user_id FROM {$wpdb->usermeta} WHERE meta_key = %s AND user_id > %d ORDER BY user_id LIMIT %d", "{$wpdb->prefix}of_post_count", $after, $limit ) ) ),
				)
			)
		);
		sort( $ids );

		return array_slice( $ids, 0, $limit );
	}
}
