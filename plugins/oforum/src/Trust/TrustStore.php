<?php

declare( strict_types=1 );

namespace OForum\Trust;

use OForum\Runtime\Db;

/**
 * @internal
 */
final class TrustStore {
	public function visible_posts( int $user_id ): int {
		global $wpdb;

		return (int) Db::value(
			$wpdb->get_var(
				$wpdb->prepare(
					"SELECT (SELECT COUNT(*) FROM {$wpdb->of_thread_lookup} WHERE author_id = %d AND state = 'visible')
					+ (SELECT COUNT(*) FROM {$wpdb->of_reply_lookup} r JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = r.thread_id WHERE r.author_id = %d AND r.state = 'visible' AND t.state = 'visible')",
					$user_id,
					$user_id
				)
			)
		);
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
