<?php

declare( strict_types=1 );

namespace OMobile\Devices;

use OMobile\Access\Users;
use OMobile\Runtime\Db;
use OMobile\Runtime\Time;
use OMobile\Tables\DevicesTable;

// phpcs:disable WordPress.DB.PreparedSQL -- Each condition is prepared before it is put in.

/**
 * @internal
 * @phpstan-import-type DeviceShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListDevicesInput from \OMobile\Runtime\Shapes
 */
final class DeviceStore {
	/** Returns whether the install is new. Of parallel calls, exactly one is told so. */
	public function add( string $install_id ): bool {
		global $wpdb;

		return 1 === Db::write(
			static fn() => $wpdb->query(
				$wpdb->prepare(
					"INSERT IGNORE INTO {$wpdb->omobile_devices} (install_id, created_at, last_seen_at) VALUES (%s, %s, %s)",
					$install_id,
					Time::sql(),
					Time::sql()
				)
			)
		);
	}

	/** @param array<string, string|int|null> $columns */
	public function update( string $install_id, array $columns ): void {
		global $wpdb;

		if ( $columns ) {
			Db::write( static fn() => $wpdb->update( $wpdb->omobile_devices, $columns, array( 'install_id' => $install_id ) ) );
		}
	}

	public function touch( string $install_id ): void {
		global $wpdb;

		// Each batch of events comes here, and $wpdb->update() would first ask for the table's columns.
		Db::write(
			static fn() => $wpdb->query(
				$wpdb->prepare( "UPDATE {$wpdb->omobile_devices} SET last_seen_at = %s WHERE install_id = %s", Time::sql(), $install_id )
			)
		);
	}

	/** @return array<string, string>|null `platform` and `app_version`, if the install has registered. */
	public function release_of( string $install_id ): ?array {
		global $wpdb;

		return Db::row(
			$wpdb->get_row(
				$wpdb->prepare( "SELECT platform, app_version FROM {$wpdb->omobile_devices} WHERE install_id = %s", $install_id ),
				ARRAY_A
			)
		);
	}

	public function has_push_token( string $install_id, string $token ): bool {
		global $wpdb;

		return null !== Db::value(
			$wpdb->get_var(
				$wpdb->prepare(
					"SELECT id FROM {$wpdb->omobile_devices} WHERE install_id = %s AND push_token_hash = %s",
					$install_id,
					hash( 'sha256', $token )
				)
			)
		);
	}

	/** Takes the token from any install that had it. An empty one removes this install's. */
	public function set_push_token( string $install_id, string $token ): void {
		global $wpdb;

		$none = array_fill_keys( array( 'push_token', 'push_token_hash', 'push_token_at' ), null );
		if ( '' === $token ) {
			$this->update( $install_id, $none );

			return;
		}

		$hash = hash( 'sha256', $token );
		Db::write(
			static fn() => $wpdb->query(
				$wpdb->prepare(
					"UPDATE {$wpdb->omobile_devices} SET push_token = NULL, push_token_hash = NULL, push_token_at = NULL
					WHERE push_token_hash = %s AND install_id <> %s",
					$hash,
					$install_id
				)
			)
		);
		// IGNORE: if another install claims it between these two statements, that newer claim stands.
		Db::write(
			static fn() => $wpdb->query(
				$wpdb->prepare(
					"UPDATE IGNORE {$wpdb->omobile_devices} SET push_token = %s, push_token_hash = %s, push_token_at = %s
					WHERE install_id = %s",
					$token,
					$hash,
					Time::sql(),
					$install_id
				)
			)
		);
	}

	public function attach( int $user_id, string $install_id ): void {
		$this->update( $install_id, array( 'user_id' => $user_id ) );
	}

	/** Leaves a device alone that another user has signed in on since. */
	public function detach( int $user_id, string $install_id ): void {
		global $wpdb;

		$theirs = compact( 'user_id', 'install_id' );
		Db::write( static fn() => $wpdb->update( $wpdb->omobile_devices, array( 'user_id' => 0 ), $theirs ) );
	}

	public function detach_everyone(): void {
		global $wpdb;

		Db::write( static fn() => $wpdb->query( "UPDATE {$wpdb->omobile_devices} SET user_id = 0 WHERE user_id > 0" ) );
	}

	public function delete( int $id ): void {
		global $wpdb;

		Db::write( static fn() => $wpdb->delete( $wpdb->omobile_devices, array( 'id' => $id ) ) );
	}

	/** @return DeviceShape|null */
	public function find( int $id ): ?array {
		global $wpdb;

		return $this->select( $wpdb->prepare( 'd.id = %d', $id ) )[0] ?? null;
	}

	/** @return DeviceShape|null */
	public function find_by_install( string $install_id ): ?array {
		global $wpdb;

		return $this->select( $wpdb->prepare( 'd.install_id = %s', $install_id ) )[0] ?? null;
	}

	/** @return DeviceShape|null The real device that was seen last. */
	public function latest(): ?array {
		return $this->select( 'd.is_demo = 0' )[0] ?? null;
	}

	/**
	 * @param ListDevicesInput $filter
	 * @param list<string>     $conditions Further ones, prepared.
	 * @return array{list<DeviceShape>, int} The page and the total.
	 */
	public function page( array $filter, array $conditions ): array {
		global $wpdb;

		if ( isset( $filter['platform'] ) ) {
			$conditions[] = $wpdb->prepare( 'd.platform = %s', $filter['platform'] );
		}
		if ( isset( $filter['user_id'] ) ) {
			$conditions[] = $wpdb->prepare( 'd.user_id = %d', $filter['user_id'] );
		}
		if ( '' !== $filter['search'] ) {
			$like         = '%' . $wpdb->esc_like( $filter['search'] ) . '%';
			$conditions[] = $wpdb->prepare(
				"(d.install_id LIKE %s OR d.device_model LIKE %s OR d.app_version LIKE %s
				OR d.user_id IN (SELECT ID FROM {$wpdb->users} WHERE user_login LIKE %s OR user_email LIKE %s OR display_name LIKE %s))",
				array( $like, $like, $like, $like, $like, $like )
			);
		}
		$where = implode( ' AND ', array( '1 = 1', ...$conditions ) );

		return array(
			$this->select( $where, $filter['per_page'], ( $filter['page'] - 1 ) * $filter['per_page'] ),
			(int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->omobile_devices} d WHERE {$where}" ) ),
		);
	}

	/** @return list<DeviceShape> */
	private function select( string $condition, int $limit = 1, int $offset = 0 ): array {
		global $wpdb;

		$rows = $wpdb->get_results(
			"SELECT d.*, u.display_name FROM {$wpdb->omobile_devices} d LEFT JOIN {$wpdb->users} u ON u.ID = d.user_id
			WHERE {$condition} ORDER BY d.last_seen_at DESC, d.id DESC LIMIT {$limit} OFFSET {$offset}",
			ARRAY_A
		);

		return array_map(
			static fn( array $row ): array => DevicesTable::from_row( $row ) + array(
				'user_name'      => Users::plain_name( $row['display_name'] ),
				'has_push_token' => null !== $row['push_token_hash'],
			),
			Db::rows( $rows )
		);
	}
}
