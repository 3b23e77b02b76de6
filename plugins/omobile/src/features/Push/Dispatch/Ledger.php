<?php

declare( strict_types=1 );

namespace OMobile\Push\Dispatch;

use OMobile\Outbound\Backoff;
use OMobile\PushDrivers\Outcome;
use OMobile\Push\Queue\DeliveryStore;
use OMobile\Push\Queue\RecipientStore;

/**
 * Writes outcomes down, with one statement for all that are alike.
 *
 * @internal
 * @phpstan-import-type Delivery from DeliveryStore
 */
final class Ledger {
	private const ATTEMPTS   = 8;
	private const FIRST_WAIT = 10;

	public function __construct( private DeliveryStore $deliveries, private RecipientStore $recipients ) {}

	/**
	 * @param array<int, Delivery> $deliveries
	 * @param array<int, Outcome> $outcomes
	 */
	public function record( string $driver, string $claim, array $deliveries, array $outcomes ): void {
		$alike = array();
		foreach ( $outcomes as $id => $outcome ) {
			$alike[ "{$outcome->kind} {$outcome->reason} {$outcome->wait} {$deliveries[$id]['attempts']} " . (int) isset( $outcome->ticket ) ][ $id ] = $outcome;
			if ( $outcome->is( Outcome::DEAD ) ) {
				// A token that was registered since then is alive.
				$this->recipients->retire( $deliveries[ $id ]['device_id'], min( $outcome->dead_since ?? PHP_INT_MAX, $deliveries[ $id ]['attempted_at'] ) );
			}
		}

		foreach ( $alike as $group ) {
			$ids      = array_keys( $group );
			$outcome  = $group[ $ids[0] ];
			$attempts = $deliveries[ $ids[0] ]['attempts'];

			match (true) {
				$outcome->is( Outcome::SENT ) => $this->deliveries->end( $ids, $claim, 'sent', '', array_filter( array_map( static fn( Outcome $sent): ?string => $sent->ticket, $group ) ) ),
				$outcome->is( Outcome::UNKNOWN ) => $this->deliveries->end( $ids, $claim, 'unknown', $outcome->reason ),
				$outcome->is( Outcome::BLOCKED, Outcome::STALE ) => $this->deliveries->release( $ids, $claim, $driver, $outcome->reason, $attempts, 0 ),
				$outcome->is( Outcome::RETRY, Outcome::THROTTLED, Outcome::DENIED, Outcome::WAIT ) && $attempts + 1 < self::ATTEMPTS => $this->deliveries->release( $ids, $claim, $driver, $outcome->reason, $attempts + 1, max( $outcome->wait, Backoff::seconds( $attempts + 1, self::FIRST_WAIT, 3 ) ) ),
				default => $this->deliveries->end( $ids, $claim, 'failed', $outcome->reason ),
			};
		}
	}
}
