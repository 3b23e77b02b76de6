<?php

declare( strict_types=1 );

namespace OForum\Members;

use OForum\Lookup\Sql;
use OForum\Runtime\Db;

/** @internal */
final class MemberStore {
	/**
	 * @param list<string> $names Logins or nicenames.
	 * @return array<string, array<string, mixed>> The `ID` and `user_nicename` for each that exists, by its lower case.
	 */
	public function named( array $names ): array {
		global $wpdb;

		if ( ! $names ) {
			return array();
		}
		$list = Sql::texts( $names );
		// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each name is prepared.
		$rows = Db::rows( $wpdb->get_results( "SELECT ID, user_login, user_nicename FROM {$wpdb->users} WHERE user_nicename IN ({$list}) OR user_login IN ({$list})", ARRAY_A ) );

		return array_change_key_case( array_column( $rows, null, 'user_nicename' ) + array_column( $rows, null, 'user_login' ) );
	}

	/**
	 * The half of cache_users() that reads the users table.
	 *
	 * @param array<int> $ids
	 */
	public function cache_without_meta( array $ids ): void {
		global $wpdb;

		$missing = _get_non_cached_ids( $ids, 'users' );
		// phpcs:ignore WordPress.DB.PreparedSQL.NotPrepared -- Only numbers.
		$rows = $missing ? Db::rows( $wpdb->get_results( "SELECT * FROM {$wpdb->users} WHERE ID IN (" . Sql::ids( $missing ) . ')', ARRAY_A ) ) : array();
		wp_cache_add_multiple( array_map( static fn( array $row ): object => (object) $row, array_column( $rows, null, 'ID' ) ), 'users' );
	}

	/** @return list<int> A member's posts that are not in the trash, newest first. */
	public function live_posts( int $user_id, int $limit ): array {
		global $wpdb;

		return array_map( 'intval', Db::column( $wpdb->get_col( $wpdb->prepare( "SELECT ID FROM {$wpdb->posts} WHERE post_author = %d AND post_type IN ('of_thread', 'of_reply') AND post_status IN ('publish', 'pending') ORDER BY ID DESC LIMIT %d", $user_id, $limit ) ) ) );
	}
}
