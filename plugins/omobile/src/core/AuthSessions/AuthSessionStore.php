<?php

declare( strict_types=1 );

namespace OMobile\AuthSessions;

use OMobile\Access\Users;
use OMobile\Runtime\Db;
use OMobile\Runtime\Tables\Clause;
use OMobile\Runtime\Time;
use OMobile\Tables\AuthSessionsTable;

// phpcs:disable WordPress.DB.PreparedSQL -- All that is put in is prepared, a number or our own names.

/**
 * Reads sessions together with their users.
 *
 * @internal
 * @phpstan-import-type AuthSessionShape from \OMobile\Runtime\Shapes
 * @phpstan-type AuthSessionRow array{id: string, user_id: int, install_id: string, outdated: bool}
 */
final class AuthSessionStore {
	/**
	 * Null too when its user is gone.
	 *
	 * @return AuthSessionRow|null
	 */
	public function find( string $id ): ?array {
		return $this->select( Clause::where( array( 's.id' => $id ) ) . ' AND u.ID IS NOT NULL' )[0] ?? null;
	}

	/** @return list<AuthSessionRow> Also once the user is gone. */
	public function of_user( int $user_id ): array {
		return $this->select( "s.user_id = {$user_id}" );
	}

	/** @return list<string> The installs that they are signed in on, and that have not registered a device. */
	public function unregistered_installs( int $user_id ): array {
		global $wpdb;

		return Db::column(
			$wpdb->get_col(
				"SELECT s.install_id FROM {$wpdb->omobile_auth_sessions} s LEFT JOIN {$wpdb->omobile_devices} d ON d.install_id = s.install_id
				WHERE s.user_id = {$user_id} AND d.id IS NULL"
			)
		);
	}

	/**
	 * @param list<int> $user_ids
	 * @return list<AuthSessionRow> Their sessions that have not expired.
	 */
	public function unexpired( array $user_ids ): array {
		$conditions = array(
			's.user_id'      => $user_ids,
			's.expires_at >' => Time::sql(),
		);

		return $user_ids ? $this->select( Clause::where( $conditions ) . ' AND u.ID IS NOT NULL' ) : array();
	}

	/**
	 * @param int $user_id 0 for everyone.
	 * @return array{list<AuthSessionShape>, int} The page and the total.
	 */
	public function page( int $user_id, string $search, string $current_id, int $page, int $per_page ): array {
		global $wpdb;

		$like   = '%' . $wpdb->esc_like( $search ) . '%';
		$from   = $wpdb->prepare(
			"FROM {$wpdb->omobile_auth_sessions} s JOIN {$wpdb->users} u ON u.ID = s.user_id
			LEFT JOIN {$wpdb->omobile_devices} d ON d.install_id = s.install_id
			WHERE s.expires_at > %s AND (%d = 0 OR s.user_id = %d) AND (u.user_login LIKE %s OR u.user_email LIKE %s OR u.display_name LIKE %s)",
			array( Time::sql(), $user_id, $user_id, $like, $like, $like )
		);
		$offset = ( $page - 1 ) * $per_page;
		$rows   = $wpdb->get_results(
			"SELECT s.*, u.display_name, d.platform, d.device_model {$from} ORDER BY s.refreshed_at DESC, s.id LIMIT {$per_page} OFFSET {$offset}",
			ARRAY_A
		);
		$shape  = static fn( array $row ): array => AuthSessionsTable::from_row( $row ) + array(
			'user_name'    => Users::plain_name( $row['display_name'] ),
			'platform'     => (string) $row['platform'],
			'device_model' => (string) $row['device_model'],
			'current'      => $current_id === $row['id'],
		);

		return array( array_map( $shape, Db::rows( $rows ) ), (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) {$from}" ) ) );
	}

	/** Tying a session to the password hash ends it even when the password is changed in SQL. */
	public static function password_mark( string $password_hash ): string {
		return hash( 'sha256', $password_hash );
	}

	/** @return list<AuthSessionRow> */
	private function select( string $where ): array {
		global $wpdb;

		$rows = $wpdb->get_results(
			"SELECT s.id, s.user_id, s.install_id, s.password_mark, u.user_pass FROM {$wpdb->omobile_auth_sessions} s
			LEFT JOIN {$wpdb->users} u ON u.ID = s.user_id WHERE {$where}",
			ARRAY_A
		);

		return array_map( array( self::class, 'session' ), Db::rows( $rows ) );
	}

	/**
	 * @param array<string, mixed> $row
	 * @return AuthSessionRow
	 */
	private static function session( array $row ): array {
		return array(
			'id'         => $row['id'],
			'user_id'    => (int) $row['user_id'],
			'install_id' => $row['install_id'],
			'outdated'   => self::password_mark( (string) $row['user_pass'] ) !== $row['password_mark'],
		);
	}
}
