<?php

declare( strict_types=1 );

namespace OForum\Moderation;

use OForum\Runtime\Db;
use OForum\Runtime\Deadline;
use OForum\Runtime\Time;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or a list of integers.

/**
 * The addresses that posts came from, which moderators need for a ban.
 *
 * @internal
 */
final class AddressStore {
	private const KEPT_DAYS = 90;
	private const BATCH     = 500;

	public function latest( int $user_id ): ?string {
		global $wpdb;

		$from = self::from();

		$found = $wpdb->get_var(
			$wpdb->prepare( "SELECT m.meta_value {$from} AND p.post_author = %d ORDER BY p.ID DESC LIMIT 1", $user_id )
		);

		return Db::value( $found );
	}

	public function forget_member( int $user_id ): void {
		global $wpdb;

		$this->delete( $wpdb->prepare( 'p.post_author = %d', $user_id ), new Deadline( INF ) );
	}

	public function prune( Deadline $deadline ): void {
		global $wpdb;

		$this->delete( $wpdb->prepare( 'p.post_date_gmt < %s', Time::sql( time() - self::KEPT_DAYS * DAY_IN_SECONDS ) ), $deadline );
	}

	private function delete( string $where, Deadline $deadline ): void {
		global $wpdb;

		$from  = self::from();
		$limit = self::BATCH;
		do {
			$posts = array_map( 'intval', Db::column( $wpdb->get_col( "SELECT p.ID {$from} AND {$where} LIMIT {$limit}" ) ) );
			$ids   = Sql::ids( $posts );
			Db::changed( $wpdb->query( "DELETE FROM {$wpdb->postmeta} WHERE meta_key = 'of_author_ip' AND post_id IN ({$ids})" ) );
			wp_cache_delete_multiple( $posts, 'post_meta' );
		} while ( $posts && ! $deadline->passed() );
	}

	private static function from(): string {
		global $wpdb;

		return "FROM {$wpdb->posts} p JOIN {$wpdb->postmeta} m ON m.post_id = p.ID AND m.meta_key = 'of_author_ip'
			WHERE p.post_type IN ('of_thread', 'of_reply')";
	}
}
