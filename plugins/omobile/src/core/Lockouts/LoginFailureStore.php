<?php

declare( strict_types=1 );

namespace OMobile\Lockouts;

use OMobile\Runtime\Db;
use OMobile\Tables\LoginAttemptsTable;

// phpcs:disable WordPress.DB.PreparedSQL -- The condition is prepared, and the rest is numbers.

/**
 * The list of failed sign-ins, with the locks that are now in force.
 *
 * @internal
 * @phpstan-import-type LoginFailureShape from \OMobile\Runtime\Shapes
 */
final class LoginFailureStore {
	public function __construct( private Throttle $throttle ) {}

	/** @return array{list<LoginFailureShape>, int} The page and the total. */
	public function page( string $search, int $page, int $per_page ): array {
		global $wpdb;

		$like   = '%' . $wpdb->esc_like( $search ) . '%';
		$from   = $wpdb->prepare( "FROM {$wpdb->omobile_login_attempts} WHERE identifier LIKE %s OR ip_address LIKE %s", $like, $like );
		$offset = ( $page - 1 ) * $per_page;
		$rows   = Db::rows( $wpdb->get_results( "SELECT * {$from} ORDER BY id DESC LIMIT {$per_page} OFFSET {$offset}", ARRAY_A ) );
		$total  = (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) {$from}" ) );

		$with_locks = fn( array $row ): array => LoginAttemptsTable::from_row( $row ) + array(
			'account_locked_until' => $this->throttle->account_locked_until( $row['identifier'] ),
			'address_locked_until' => $this->throttle->address_locked_until( $row['ip_address'] ),
		);

		return array( array_map( $with_locks, $rows ), $total );
	}
}
