<?php

declare( strict_types=1 );

namespace OMobile\Analytics;

use OMobile\Runtime\Db;
use OMobile\Runtime\TransactionStore;

// phpcs:disable WordPress.DB.PreparedSQL -- The statements are built from our own names and row ids; add() prepares its values.

/**
 * Moves raw rows into the daily totals, a batch at a time. Counting a batch and marking it are one
 * transaction, so each row counts once wherever the process is killed.
 *
 * @internal
 */
final class RollupStore {
	/** From 1,000 values on, MariaDB turns a list of ids into a join, which may read the whole table. */
	public const BATCH = 900;

	/** @return int The size of the batch; 0 when none waits. */
	public function events( bool $demo_only ): int {
		global $wpdb;

		return $this->batch(
			$wpdb->omobile_telemetry,
			$demo_only,
			function ( string $batch ) use ( $wpdb ): void {
				$this->add( $wpdb->omobile_telemetry_rollup, array( 'event_count' ), $this->read( Contributions::event_names( $batch ) ) );
				$this->add( $wpdb->omobile_screen_rollup, array( 'views' ), $this->read( Contributions::screens( $batch ) ) );
				$this->add( $wpdb->omobile_activity_rollup, Contributions::ACTIVITY, $this->read( Contributions::events( $batch ) ) );
			}
		);
	}

	public function sessions( bool $demo_only ): int {
		global $wpdb;

		return $this->batch(
			$wpdb->omobile_sessions,
			$demo_only,
			function ( string $batch ) use ( $wpdb ): void {
				$this->add( $wpdb->omobile_activity_rollup, Contributions::ACTIVITY, $this->read( Contributions::sessions( $batch ) ) );
				Db::changed(
					$wpdb->query(
						"UPDATE {$wpdb->omobile_sessions}
						SET counted = 1, counted_crashed = crashed, counted_seconds = seconds
						WHERE {$batch} AND date IS NOT NULL"
					)
				);
			}
		);
	}

	public function active_days( bool $demo_only ): int {
		global $wpdb;

		return $this->batch(
			$wpdb->omobile_active_days,
			$demo_only,
			function ( string $batch ) use ( $wpdb ): void {
				$this->add( $wpdb->omobile_activity_rollup, Contributions::ACTIVITY, $this->read( Contributions::active_devices( $batch ) ) );
				$this->add( $wpdb->omobile_retention_rollup, array( 'devices' ), $this->read( Contributions::retention( $batch ) ) );
			}
		);
	}

	/** For sessions that arrive already counted. */
	public function add_sessions( string $date, string $platform, string $app_version, int $sessions, int $crashed_sessions ): void {
		global $wpdb;

		$row = compact( 'date', 'platform', 'app_version', 'sessions', 'crashed_sessions' );
		$this->add( $wpdb->omobile_activity_rollup, array( 'sessions', 'crashed_sessions' ), array( $row ) );
	}

	/** @param callable(string): void $count Is given the condition that picks the batch. */
	private function batch( string $table, bool $demo_only, callable $count ): int {
		global $wpdb;

		// Rows are found first and locked by id: locking a range would hold up the apps' inserts.
		$ids = Db::column(
			$wpdb->get_col(
				"SELECT id FROM {$table} WHERE rolled_up = 0" . ( $demo_only ? ' AND is_demo = 1' : '' ) . ' LIMIT ' . self::BATCH
			)
		);
		if ( ! $ids ) {
			return 0;
		}
		$batch = 'id IN (' . implode( ',', $ids ) . ')';

		TransactionStore::run(
			function () use ( $wpdb, $table, $batch, $count ): void {
				$rows   = $this->read( "SELECT id, rolled_up FROM {$table} WHERE {$batch} FOR UPDATE" );
				$locked = array_filter( $rows, static fn( array $row ): bool => ! $row['rolled_up'] );
				if ( $locked ) {
					$batch = 'id IN (' . implode( ',', array_column( $locked, 'id' ) ) . ')';
					$count( $batch );
					Db::changed( $wpdb->query( "UPDATE {$table} SET rolled_up = 1 WHERE {$batch}" ) );
				}
			}
		);

		return count( $ids );
	}

	/** @return list<array<string, mixed>> */
	private function read( string $select ): array {
		global $wpdb;

		return Db::rows( $wpdb->get_results( $select, ARRAY_A ) );
	}

	/**
	 * @param list<string>               $figures The columns that add up; the others are the key.
	 * @param list<array<string, mixed>> $rows
	 */
	private function add( string $table, array $figures, array $rows ): void {
		global $wpdb;

		$sums = implode( ', ', array_map( static fn( string $name ): string => "{$name} = {$name} + VALUES({$name})", $figures ) );
		foreach ( array_chunk( $rows, 500 ) as $chunk ) {
			$marks  = '(' . implode( ', ', array_fill( 0, count( $chunk[0] ), '%s' ) ) . ')';
			$values = array_map( static fn( array $row ): string => $wpdb->prepare( $marks, array_values( $row ) ), $chunk );
			$names  = implode( ', ', array_keys( $chunk[0] ) );
			Db::changed( $wpdb->query( "INSERT INTO {$table} ({$names}) VALUES " . implode( ', ', $values ) . " ON DUPLICATE KEY UPDATE {$sums}" ) );
		}
	}
}
