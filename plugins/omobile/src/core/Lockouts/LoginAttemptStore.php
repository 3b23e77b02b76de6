<?php

declare( strict_types=1 );

namespace OMobile\Lockouts;

use OMobile\Runtime\Db;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Time;

/** @internal */
final class LoginAttemptStore {
	private const KEEP_DAYS   = 30;
	private const PRUNE_BATCH = 1000;

	public function add( string $identifier, int $user_id, string $address ): void {
		global $wpdb;

		Db::changed(
			$wpdb->insert(
				$wpdb->omobile_login_attempts,
				array(
					'identifier' => $identifier,
					'user_id'    => $user_id,
					'ip_address' => $address,
					'created_at' => Time::sql(),
				)
			)
		);
	}

	/** @return array{list<array<string, mixed>>, int} The page and the total. */
	public function page( string $search, int $page, int $per_page ): array {
		global $wpdb;

		$like = '%' . $wpdb->esc_like( $search ) . '%';

		return array(
			Db::rows( $wpdb->get_results( $wpdb->prepare( "SELECT * FROM {$wpdb->omobile_login_attempts} WHERE identifier LIKE %s OR ip_address LIKE %s ORDER BY id DESC LIMIT %d OFFSET %d", $like, $like, $per_page, ( $page - 1 ) * $per_page ), ARRAY_A ) ),
			(int) Db::value( $wpdb->get_var( $wpdb->prepare( "SELECT COUNT(*) FROM {$wpdb->omobile_login_attempts} WHERE identifier LIKE %s OR ip_address LIKE %s", $like, $like ) ) ),
		);
	}

	public function prune( Deadline $deadline ): void {
		global $wpdb;

		do {
			$deleted = Db::changed( $wpdb->query( $wpdb->prepare( "DELETE FROM {$wpdb->omobile_login_attempts} WHERE created_at < %s LIMIT %d", Time::sql( time() - self::KEEP_DAYS * DAY_IN_SECONDS ), self::PRUNE_BATCH ) ) );
		} while ( self::PRUNE_BATCH === $deleted && ! $deadline->passed() );
	}
}
