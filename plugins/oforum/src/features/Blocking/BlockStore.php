<?php

declare( strict_types=1 );

namespace OForum\Blocking;

use OForum\Runtime\Db;
use OForum\Runtime\Time;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Integers.

/**
 * @internal
 */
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
			$ids = array_map( 'intval', Db::column( $wpdb->get_col( "SELECT b.blocked_id FROM {$wpdb->of_blocks} b JOIN {$wpdb->users} u ON u.ID = b.blocked_id WHERE b.user_id = {$user_id} ORDER BY b.id DESC" ) ) );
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

		return array_map( 'intval', Db::column( $wpdb->get_col( "SELECT user_id FROM {$wpdb->of_blocks} WHERE blocked_id = {$blocked_id} AND user_id IN ({$ids})" ) ) );
	}

	public function add( int $user_id, int $blocked_id ): void {
		global $wpdb;

		Db::changed( $wpdb->query( $wpdb->prepare( "INSERT IGNORE INTO {$wpdb->of_blocks} (user_id, blocked_id, created_at) VALUES (%d, %d, %s)", $user_id, $blocked_id, Time::sql() ) ) );
		wp_cache_delete( $user_id, self::CACHE );
	}

	public function delete( int $user_id, int $blocked_id ): void {
		global $wpdb;

		Db::changed( $wpdb->delete( $wpdb->of_blocks, compact( 'user_id', 'blocked_id' ) ) );
		wp_cache_delete( $user_id, self::CACHE );
	}

	/** Blocks of them stay while their account does, or being erased would be a way around a block. */
	public function delete_by( int $user_id ): void {
		global $wpdb;

		Db::changed( $wpdb->delete( $wpdb->of_blocks, compact( 'user_id' ) ) );
		wp_cache_delete( $user_id, self::CACHE );
	}

	public function delete_against( int $blocked_id ): void {
		global $wpdb;

		Db::changed( $wpdb->delete( $wpdb->of_blocks, compact( 'blocked_id' ) ) );
	}
}
