<?php

declare( strict_types=1 );

namespace OForum\Subscriptions;

use OForum\Access\Viewer;
use OForum\Runtime\Db;
use OForum\Storage\PageStore;
use OForum\Storage\Sql;
use OForum\Tables\SubscriptionsTable;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/** @internal */
final class SubscriptionStore {
	public function __construct( private SubscriptionsTable $table ) {}

	public function save( int $user_id, string $sub_type, int $object_id, string $frequency ): void {
		$this->table->upsert( compact( 'user_id', 'sub_type', 'object_id', 'frequency' ) );
	}

	public function delete( int $user_id, string $sub_type, int $object_id ): void {
		$this->table->delete( compact( 'user_id', 'sub_type', 'object_id' ) );
	}

	/** Null when the member does not follow it. */
	public function frequency( int $user_id, string $sub_type, int $object_id ): ?string {
		return $user_id ? $this->table->find( compact( 'user_id', 'sub_type', 'object_id' ) )['frequency'] ?? null : null;
	}

	/** @return list<array<string, mixed>> */
	public function followers( string $type, int $object_id, int $after, int $limit ): array {
		global $wpdb;

		$rows = $wpdb->get_results(
			$wpdb->prepare(
				"SELECT id, user_id, frequency
				FROM {$wpdb->of_subscriptions}
				WHERE sub_type = %s AND object_id = %d AND id > %d
				ORDER BY id LIMIT %d",
				array( $type, $object_id, $after, $limit )
			),
			ARRAY_A
		);

		return Db::rows( $rows );
	}

	/** @return array{list<array<string, mixed>>, int} */
	public function page( Viewer $viewer, int $object_id, int $page, int $per_page ): array {
		global $wpdb;

		$rooms = Sql::ids( array_keys( $viewer->rooms ) );
		$only  = Sql::each( array( 's.object_id = %d' => $object_id ) );
		$from  = "FROM {$wpdb->of_subscriptions} s LEFT JOIN {$wpdb->of_thread_lookup} t ON t.thread_id = s.object_id
			WHERE s.user_id = {$viewer->id} AND (s.object_id IN ({$rooms}) OR ({$viewer->thread_sql()})) {$only}";

		return PageStore::rows_and_total( 's.*', $from, 's.sub_type, s.id DESC', $page, $per_page );
	}

	/** Whoever follows both keeps their frequency for the second. */
	public function copy( int $from_thread, int $to_thread ): void {
		global $wpdb;

		Db::changed(
			$wpdb->query(
				"INSERT IGNORE INTO {$wpdb->of_subscriptions} (user_id, sub_type, object_id, frequency, created_at)
				SELECT user_id, 'thread', {$to_thread}, frequency, created_at
				FROM {$wpdb->of_subscriptions}
				WHERE sub_type = 'thread' AND object_id = {$from_thread}"
			)
		);
	}

	/** Keeps the member's subscriptions, of one frequency or of all, for the bell alone. */
	public function silence( int $user_id, ?string $frequency ): void {
		$this->table->update( array( 'frequency' => 'none' ), compact( 'user_id' ) + array_filter( compact( 'frequency' ) ) );
	}

	/** @param list<int> $post_ids */
	public function delete_on( array $post_ids ): void {
		// The key starts with the type.
		$this->table->delete(
			array(
				'sub_type'  => array( 'room', 'thread' ),
				'object_id' => $post_ids,
			)
		);
	}
}
