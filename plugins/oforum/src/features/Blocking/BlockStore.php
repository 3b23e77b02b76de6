<?php

declare( strict_types=1 );

namespace OForum\Blocking;

use OForum\Runtime\Db;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Integers.

/** @internal */
final class BlockStore {
	private const CACHE = 'oforum_blocks';

	public function __construct() {
		wp_cache_add_non_persistent_groups( self::CACHE );
	}

	/** @return list<int> Whom a member has blocked, newest first. Read once a request. */
	public function of( int $user_id ): array {
		global $wpdb;

		$ids = $user_id ? wp_cache_get( $user_id, self::CACHE ) : array();
		if ( ! is_array( $ids ) ) {
			$ids = $wpdb->get_col(
				"SELECT b.blocked_id
				FROM {$wpdb->of_blocks} b
				JOIN {$wpdb->users} u ON u.ID = b.blocked_id
				WHERE b.user_id = {$user_id}
				ORDER BY b.id DESC"
			);

			$ids = array_map( 'intval', Db::column( $ids ) );
			wp_cache_set( $user_id, $ids, self::CACHE );
		}

		return array_values( $ids );
	}

	/**
	 * @param array<int> $among
	 * @return list<int> Those who have blocked this member.
	 */
	public function blockers( int $blocked_id, array $among ): array {
		global $wpdb;

		if ( ! $blocked_id || ! $among ) {
			return array();
		}
		$ids = Sql::ids( $among );

		$ids = $wpdb->get_col( "SELECT user_id FROM {$wpdb->of_blocks} WHERE blocked_id = {$blocked_id} AND user_id IN ({$ids})" );

		return array_map( 'intval', Db::column( $ids ) );
	}

	public static function forget_cached( int $user_id ): void {
		wp_cache_delete( $user_id, self::CACHE );
	}
}
