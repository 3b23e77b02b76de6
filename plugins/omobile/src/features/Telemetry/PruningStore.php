<?php

declare( strict_types=1 );

namespace OMobile\Telemetry;

use OMobile\Runtime\Db;

// phpcs:disable WordPress.DB.PreparedSQL -- All that is put into these statements is prepared, escaped or a number.

/**
 * Each method takes one batch, and returns its size.
 *
 * @internal
 */
final class PruningStore {
	private const BATCH = 1000;

	/** An install's first day stays, or it would be new again when it comes back. */
	public function active_days( string $before ): int {
		global $wpdb;

		$rows  = Db::rows(
			$wpdb->get_results(
				$wpdb->prepare(
					"SELECT a.id, a.date, (SELECT MIN(b.date) FROM {$wpdb->omobile_active_days} b
					WHERE b.install_id = a.install_id AND b.rolled_up > 0) AS first_date FROM {$wpdb->omobile_active_days} a
					WHERE a.rolled_up = 1 AND a.date < %s LIMIT %d",
					$before,
					self::BATCH
				),
				ARRAY_A
			)
		);
		$first = array_column( array_filter( $rows, static fn( array $row ): bool => $row['date'] === $row['first_date'] ), 'id' );
		$later = array_diff( array_column( $rows, 'id' ), $first );

		if ( $first ) {
			Db::write( static fn() => $wpdb->query( "UPDATE {$wpdb->omobile_active_days} SET rolled_up = 2 WHERE id IN (" . implode( ',', $first ) . ')' ) );
		}
		if ( $later ) {
			Db::write( static fn() => $wpdb->query( "DELETE FROM {$wpdb->omobile_active_days} WHERE id IN (" . implode( ',', $later ) . ')' ) );
		}

		return count( $rows );
	}

	/** The first days of installs that have no device and no other day left. */
	public function first_days( string $before ): int {
		global $wpdb;

		$ids = Db::column(
			$wpdb->get_col(
				$wpdb->prepare(
					"SELECT a.id FROM {$wpdb->omobile_active_days} a WHERE a.rolled_up = 2 AND a.date < %s
					AND NOT EXISTS (SELECT 1 FROM {$wpdb->omobile_devices} d WHERE d.install_id = a.install_id)
					AND NOT EXISTS (SELECT 1 FROM {$wpdb->omobile_active_days} b WHERE b.install_id = a.install_id AND b.id <> a.id) LIMIT %d",
					$before,
					self::BATCH
				)
			)
		);

		return $ids ? Db::write( static fn() => $wpdb->query( "DELETE FROM {$wpdb->omobile_active_days} WHERE id IN (" . implode( ',', $ids ) . ')' ) ) : 0;
	}

	public function delete_demo(): void {
		global $wpdb;

		foreach ( array( $wpdb->omobile_telemetry, $wpdb->omobile_sessions, $wpdb->omobile_active_days ) as $table ) {
			// Deleting by id locks no real row.
			foreach ( array_chunk( Db::column( $wpdb->get_col( "SELECT id FROM {$table} WHERE is_demo = 1" ) ), self::BATCH ) as $ids ) {
				Db::write( static fn() => $wpdb->query( "DELETE FROM {$table} WHERE id IN (" . implode( ',', $ids ) . ')' ) );
			}
		}
	}
}
