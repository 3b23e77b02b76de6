<?php

declare( strict_types=1 );

namespace OForum\Bans;

use OForum\Runtime\Db;
use OForum\Runtime\Time;
use OForum\Storage\PageStore;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/** @internal */
final class BanStore {
	/** @return list<string> The bans in force that could cover an address: its own, and every range. */
	public function candidates( string $address ): array {
		global $wpdb;

		$from = self::in_force();

		$column = $wpdb->get_col(
			$wpdb->prepare( "SELECT ip_address {$from} AND (ip_address = %s OR ip_address LIKE %s)", $address, '%/%' )
		);

		return Db::column( $column );
	}

	/** @return array{list<array<string, mixed>>, int} */
	public function page( int $page, int $per_page ): array {
		return PageStore::rows_and_total( '*', self::in_force(), 'created_at DESC, id DESC', $page, $per_page );
	}

	private static function in_force(): string {
		global $wpdb;

		return $wpdb->prepare( "FROM {$wpdb->of_ip_bans} WHERE (expires_at IS NULL OR expires_at > %s)", Time::sql() );
	}
}
