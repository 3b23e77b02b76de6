<?php

declare( strict_types=1 );

namespace OForum\Levels;

use OForum\Runtime\Db;
use OForum\Runtime\Tables\Clause;

/** @internal */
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

		$authors = "WHERE author_id > {$after} ORDER BY author_id LIMIT {$limit}";
		$key     = Clause::value( "{$wpdb->prefix}of_post_count" );
		$queries = array(
			"SELECT DISTINCT author_id FROM {$wpdb->of_thread_lookup} {$authors}",
			"SELECT DISTINCT author_id FROM {$wpdb->of_reply_lookup} {$authors}",
			"SELECT user_id FROM {$wpdb->usermeta} WHERE meta_key = {$key} AND user_id > {$after} ORDER BY user_id LIMIT {$limit}",
		);

		$ids = array();
		foreach ( $queries as $query ) {
			// phpcs:ignore WordPress.DB.PreparedSQL.NotPrepared -- Integers, and a prepared key.
			array_push( $ids, ...array_map( 'intval', Db::column( $wpdb->get_col( $query ) ) ) );
		}
		sort( $ids );

		return array_slice( array_unique( $ids ), 0, $limit );
	}
}
