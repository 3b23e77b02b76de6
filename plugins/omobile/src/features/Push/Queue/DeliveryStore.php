<?php

declare( strict_types=1 );

namespace OMobile\Push\Queue;

use OMobile\Runtime\Db;
use OMobile\Runtime\Time;

// phpcs:disable WordPress.DB.PreparedSQL -- All that is put into these statements is prepared, or a list of integers.

/**
 * The deliveries of pushes. Rows are chosen with a plain read and then changed by id, on conditions that
 * no index serves, so that every process locks them in the same order and none deadlocks.
 *
 * @internal
 * @phpstan-type Delivery array{id: int, push_id: int, device_id: int, variant: int, attempts: int, ticket: string, attempted_at: int}
 */
final class DeliveryStore {
	/** Far longer than a batch can take, so that only a dead sender's claim runs out. */
	private const LEASE_SECONDS  = 120;
	public const RECEIPT_SECONDS = 900;

	/** @param list<array{device_id: int, variant: int, driver: string}> $recipients Those that the push has already are skipped. */
	public function add( int $push_id, bool $is_bulk, array $recipients ): void {
		global $wpdb;

		$now  = Time::sql();
		$rows = array();
		foreach ( $recipients as list( 'device_id' => $device_id, 'variant' => $variant, 'driver' => $driver ) ) {
			$rows[] = $wpdb->prepare( '(%d, %d, %d, %s, %d, %s)', $push_id, $device_id, $variant, $driver, $is_bulk, $now );
		}
		if ( $rows ) {
			$columns = 'push_id, device_id, variant, driver, is_bulk, due_at';
			Db::changed( $wpdb->query( "INSERT IGNORE INTO {$wpdb->omobile_push_deliveries} ({$columns}) VALUES " . implode( ',', $rows ) ) );
		}
	}

	/** @return list<string> Ids. */
	public function due( string $driver, int $limit ): array {
		global $wpdb;

		return Db::column(
			$wpdb->get_col(
				$wpdb->prepare(
					"SELECT id FROM {$wpdb->omobile_push_deliveries} WHERE status = 'pending' AND driver = %s AND due_at <= %s
					ORDER BY is_bulk, due_at LIMIT %d",
					$driver,
					Time::sql(),
					$limit
				)
			)
		);
	}

	/**
	 * @param list<string> $ids
	 * @return array<int, Delivery> Those that no other process took first, by id.
	 */
	public function claim( array $ids, string $claim ): array {
		global $wpdb;

		$lease_ends = Time::sql( time() + self::LEASE_SECONDS );
		$claimed    = $wpdb->prepare( "status = 'sending', claim = %s, attempted_at = %s, due_at = %s", $claim, Time::sql(), $lease_ends );
		$this->update( $ids, $claimed, $wpdb->prepare( 'claim IS NULL AND due_at <= %s', Time::sql() ) );

		return $this->select( self::among( $ids ) . $wpdb->prepare( ' AND claim = %s', $claim ) );
	}

	/**
	 * @param list<int> $ids
	 * @param array<int, string> $tickets Expo's, by id.
	 */
	public function end( array $ids, string $claim, string $status, string $reason, array $tickets = array() ): void {
		global $wpdb;

		$set = $wpdb->prepare( "status = %s, reason = %s, claim = '', ticket = NULL, receipt_due_at = NULL", $status, $reason );
		if ( $tickets ) {
			$cases = '';
			foreach ( $tickets as $id => $ticket ) {
				$cases .= $wpdb->prepare( ' WHEN %d THEN %s', $id, $ticket );
			}
			$receipt_due = $wpdb->prepare( 'receipt_due_at = %s', Time::sql( time() + self::RECEIPT_SECONDS ) );
			$set         = "status = 'sent', reason = '', claim = '', ticket = CASE id{$cases} END, {$receipt_due}";
		}
		$this->update( $ids, $set, self::held( $claim ) );
	}

	/**
	 * Puts back messages that are known not to have arrived.
	 *
	 * @param list<int> $ids
	 */
	public function release( array $ids, string $claim, string $driver, string $reason, int $attempts, int $wait ): void {
		global $wpdb;

		$set = $wpdb->prepare(
			"status = 'pending', claim = NULL, ticket = NULL, receipt_due_at = NULL, driver = %s, reason = %s, attempts = %d, due_at = %s",
			array( $driver, $reason, $attempts, Time::sql( time() + $wait ) )
		);
		$this->update( $ids, $set, self::held( $claim ) );
	}

	/** A message whose sender died may have arrived, so it is never sent again. */
	public function give_up_on_dead_senders(): void {
		global $wpdb;

		$ids = Db::column(
			$wpdb->get_col(
				$wpdb->prepare( "SELECT id FROM {$wpdb->omobile_push_deliveries} WHERE status = 'sending' AND due_at <= %s", Time::sql() )
			)
		);
		$this->update( $ids, "status = 'unknown', reason = 'Interrupted', claim = ''", $wpdb->prepare( "claim <> '' AND due_at <= %s", Time::sql() ) );
	}

	/** Ends some of a push's waiting messages, and says whether there were any. */
	public function drop_pending( int $push_id, string $status, string $reason ): bool {
		global $wpdb;

		$ids = Db::column(
			$wpdb->get_col(
				$wpdb->prepare(
					"SELECT id FROM {$wpdb->omobile_push_deliveries} WHERE push_id = %d AND status = 'pending' LIMIT 2000",
					$push_id
				)
			)
		);
		$this->update( $ids, $wpdb->prepare( "status = %s, reason = %s, claim = ''", $status, $reason ), 'claim IS NULL' );

		return (bool) $ids;
	}

	/** @return array<int, Delivery> By id. They are not due again for another while. */
	public function take_due_receipts( int $limit ): array {
		global $wpdb;

		$deliveries = $this->select( $wpdb->prepare( 'receipt_due_at <= %s ORDER BY receipt_due_at LIMIT %d', Time::sql(), $limit ) );
		$this->update( array_keys( $deliveries ), $wpdb->prepare( 'receipt_due_at = %s', Time::sql( time() + self::RECEIPT_SECONDS ) ), 'ticket IS NOT NULL' );

		return $deliveries;
	}

	/** @return array<string, int> By driver. */
	public function waiting(): array {
		global $wpdb;

		$rows = $wpdb->get_results(
			"SELECT driver, COUNT(*) AS total FROM {$wpdb->omobile_push_deliveries} WHERE status = 'pending' GROUP BY driver",
			ARRAY_A
		);

		return array_map( 'intval', array_column( Db::rows( $rows ), 'total', 'driver' ) );
	}

	/** True the first time that a recipient opens it. */
	public function mark_opened( int $push_id, int $device_id ): bool {
		global $wpdb;

		$ids = Db::column(
			$wpdb->get_col(
				$wpdb->prepare(
					"SELECT id FROM {$wpdb->omobile_push_deliveries}
					WHERE push_id = %d AND device_id = %d AND status IN ('sending', 'sent', 'unknown')",
					$push_id,
					$device_id
				)
			)
		);

		return (bool) $this->update( $ids, $wpdb->prepare( 'opened_at = %s', Time::sql() ), 'opened_at IS NULL' );
	}

	/** @param list<int|string> $ids */
	private function update( array $ids, string $set, string $condition ): int {
		global $wpdb;

		$chosen = self::among( $ids );

		return $ids ? Db::changed( $wpdb->query( "UPDATE {$wpdb->omobile_push_deliveries} SET {$set} WHERE {$chosen} AND {$condition}" ) ) : 0;
	}

	/** @return array<int, Delivery> */
	private function select( string $where ): array {
		global $wpdb;

		$deliveries = array();
		foreach ( Db::rows( $wpdb->get_results( "SELECT * FROM {$wpdb->omobile_push_deliveries} WHERE {$where}", ARRAY_A ) ) as $row ) {
			$deliveries[ (int) $row['id'] ] = array(
				'id'           => (int) $row['id'],
				'push_id'      => (int) $row['push_id'],
				'device_id'    => (int) $row['device_id'],
				'variant'      => (int) $row['variant'],
				'attempts'     => (int) $row['attempts'],
				'ticket'       => (string) $row['ticket'],
				'attempted_at' => Time::timestamp( $row['attempted_at'] ),
			);
		}

		return $deliveries;
	}

	/** An empty claim stands for messages that wait for a receipt. */
	private static function held( string $claim ): string {
		global $wpdb;

		return $claim ? $wpdb->prepare( 'claim = %s', $claim ) : 'ticket IS NOT NULL';
	}

	/** @param list<int|string> $ids */
	private static function among( array $ids ): string {
		return 'id IN (' . implode( ',', array_map( 'intval', $ids ) ) . ')';
	}
}
