<?php

declare( strict_types=1 );

namespace OForum\Subscriptions;

use OForum\Access\Viewer;
use OForum\Runtime\Db;
use OForum\Runtime\Time;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/**
 * @internal
 */
final class SubscriptionStore {
	public function save( int $user_id, string $type, int $object_id, string $frequency ): void {
		global $wpdb;

		Db::changed( $wpdb->query( $wpdb->prepare( "INSERT INTO {$wpdb->of_subscriptions} (user_id, sub_type, object_id, frequency, created_at) VALUES (%d, %s, %d, %s, %s) ON DUPLICATE KEY UPDATE frequency = VALUES(frequency)", $user_id, $type, $object_id, $frequency, Time::sql() ) ) );
	}

	public function delete( int $user_id, string $sub_type, int $object_id ): void {
		global $wpdb;

		Db::changed( $wpdb->delete( $wpdb->of_subscriptions, compact( 'user_id', 'sub_type', 'object_id' ) ) );
	}

	/** Null when the member does not follow it. */
	public function frequency( int $user_id, string $type, int $object_id ): ?string {
		global $wpdb;

		return $user_id ? Db::value( $wpdb->get_var( $wpdb->prepare( "SELECT frequency FROM {$wpdb->of_subscriptions} WHERE user_id = %d AND sub_type = %s AND object_id = %d", $user_id, $type, $object_id ) ) ) : null;
	}

	/** @return list<array<string, mixed>> */
	public function followers( string $type, int $object_id, int $after, int $limit ): array {
		global $wpdb;

		return Db::rows( $wpdb->get_results( $wpdb->prepare( "SELECT id, user_id, frequency FROM {$wpdb->of_subscriptions} WHERE sub_type = %s AND object_id = %d AND id > %d ORDER BY id LIMIT %d", $type, $object_id, $after, $limit ), ARRAY_A ) );
	}

	/** @return array{list<array<string, mixed>>, int} */
	public function page( Viewer $viewer, int $object_id, int $page, int $per_page ): array {
		global $wpdb;

		$rooms = Sql::ids( array_keys( $viewer->rooms ) );
		$limit = Sql::page( $page, $per_page );
		$from  = "FROM {$wpdb->of_subscriptions} s LEFT JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = s.object_id WHERE s.user_id = {$viewer->id} AND (s.object_id IN ({$rooms}) OR ({$viewer->thread_sql()}))" . Sql::each( array( 's.object_id = %d' => $object_id ) );

		return array( Db::rows( $wpdb->get_results( "SELECT s.* {$from} ORDER BY s.sub_type, s.id DESC {$limit}", ARRAY_A ) ), (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) {$from}" ) ) );
	}

	/** Whoever follows both keeps their frequency for the second. */
	public function copy( int $from_thread, int $to_thread ): void {
		global $wpdb;

		Db::changed( $wpdb->query( "INSERT IGNORE INTO {$wpdb->of_subscriptions} (user_id, sub_type, object_id, frequency, created_at) SELECT user_id, 'thread', {$to_thread}, frequency, created_at FROM {$wpdb->of_subscriptions} WHERE sub_type = 'thread' AND object_id = {$from_thread}" ) );
	}

	/** Keeps the member's subscriptions, of one frequency or of all, for the bell alone. */
	public function silence( int $user_id, ?string $frequency ): void {
		global $wpdb;

		Db::changed( $wpdb->update( $wpdb->of_subscriptions, array( 'frequency' => 'none' ), compact( 'user_id' ) + array_filter( compact( 'frequency' ) ) ) );
	}

	/** @param list<int> $post_ids */
	public function delete_on( array $post_ids ): void {
		global $wpdb;

		$ids = Sql::ids( $post_ids );
		Db::changed( $wpdb->query( "DELETE FROM {$wpdb->of_subscriptions} WHERE sub_type IN ('room', 'thread') AND object_id IN ({$ids})" ) );
	}

	public function delete_by( int $user_id ): void {
		global $wpdb;

		Db::changed( $wpdb->delete( $wpdb->of_subscriptions, compact( 'user_id' ) ) );
	}
}
