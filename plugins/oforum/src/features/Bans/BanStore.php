<?php

declare( strict_types=1 );

namespace OForum\Bans;

use OForum\Content\Text;
use OForum\Runtime\Db;
use OForum\Runtime\Time;
use OForum\Storage\Sql;

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Each clause is prepared, or made of integers and fixed words.

/**
 * @internal
 */
final class BanStore {
	public function save( string $address, int $mod_id, string $reason, ?string $expires_at ): int {
		global $wpdb;

		$expiry = null === $expires_at ? 'NULL' : $wpdb->prepare( '%s', $expires_at );
		Db::changed( $wpdb->query( $wpdb->prepare( "INSERT INTO {$wpdb->of_ip_bans} (ip_address, reason, banned_by, expires_at, created_at) VALUES (%s, %s, %d, {$expiry}, %s) ON DUPLICATE KEY UPDATE reason = VALUES(reason), banned_by = VALUES(banned_by), expires_at = VALUES(expires_at), created_at = VALUES(created_at)", $address, Text::storable( $reason ), $mod_id, Time::sql() ) ) );

		return $this->id_of( $address );
	}

	public function id_of( string $address ): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( $wpdb->prepare( "SELECT id FROM {$wpdb->of_ip_bans} WHERE ip_address = %s", $address ) ) );
	}

	/** @return array<string, mixed>|null */
	public function find( int $id ): ?array {
		global $wpdb;

		return Db::row( $wpdb->get_row( $wpdb->prepare( "SELECT * FROM {$wpdb->of_ip_bans} WHERE id = %d", $id ), ARRAY_A ) );
	}

	public function delete( int $id ): void {
		global $wpdb;

		Db::changed( $wpdb->delete( $wpdb->of_ip_bans, array( 'id' => $id ) ) );
	}

	/** @return list<string> The bans in force that could cover an address: its own, and every range. */
	public function candidates( string $address ): array {
		global $wpdb;

		$from = self::in_force();

		return Db::column( $wpdb->get_col( $wpdb->prepare( "SELECT ip_address {$from} AND (ip_address = %s OR ip_address LIKE %s)", $address, '%/%' ) ) );
	}

	/** @return array{list<array<string, mixed>>, int} */
	public function page( int $page, int $per_page ): array {
		global $wpdb;

		$from  = self::in_force();
		$limit = Sql::page( $page, $per_page );

		return array( Db::rows( $wpdb->get_results( "SELECT * {$from} ORDER BY created_at DESC, id DESC {$limit}", ARRAY_A ) ), (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) {$from}" ) ) );
	}

	private static function in_force(): string {
		global $wpdb;

		return $wpdb->prepare( "FROM {$wpdb->of_ip_bans} WHERE (expires_at IS NULL OR expires_at > %s)", Time::sql() );
	}
}
