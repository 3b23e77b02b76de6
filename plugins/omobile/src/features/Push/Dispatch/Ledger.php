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
			$has_ticket = (int) isset( $outcome->ticket );

			$alike[ "{$outcome->kind} {$outcome->reason} {$outcome->wait} {$deliveries[$id]['attempts']} {$has_ticket}" ][ $id ] = $outcome;
			if ( $outcome->is( Outcome::DEAD ) ) {
				// A token that was registered since then is alive.
				$dead_since = min( $outcome->dead_since ?? PHP_INT_MAX, $deliveries[ $id ]['attempted_at'] );
				$this->recipients->forget_token( $deliveries[ $id ]['device_id'], $dead_since );
			}
		}

		foreach ( $alike as $group ) {
			$this->settle( $driver, $claim, $group, $deliveries[ array_key_first( $group ) ]['attempts'] );
		}
	}

	/**
	 * Ends the deliveries, or puts them back for another try.
	 *
	 * @param non-empty-array<int, Outcome> $alike    By delivery.
	 * @param int                           $attempts How many of their tries have counted so far.
	 */
	private function settle( string $driver, string $claim, array $alike, int $attempts ): void {
		$ids            = array_keys( $alike );
		$outcome        = $alike[ $ids[0] ];
		$may_work_later = $outcome->is( Outcome::RETRY, Outcome::THROTTLED, Outcome::DENIED, Outcome::WAIT );

		if ( $outcome->is( Outcome::SENT ) ) {
			$tickets = array_filter( array_map( static fn( Outcome $sent ): ?string => $sent->ticket, $alike ) );
			$this->deliveries->end( $ids, $claim, 'sent', '', $tickets );
		} elseif ( $outcome->is( Outcome::UNKNOWN ) ) {
			$this->deliveries->end( $ids, $claim, 'unknown', $outcome->reason );
		} elseif ( $outcome->is( Outcome::BLOCKED, Outcome::STALE ) ) {
			// The fault is the driver's, so the try does not count.
			$this->deliveries->release( $ids, $claim, $driver, $outcome->reason, $attempts, 0 );
		} elseif ( $may_work_later && $attempts + 1 < self::ATTEMPTS ) {
			$wait = max( $outcome->wait, Backoff::seconds( $attempts + 1, self::FIRST_WAIT, 3 ) );
			$this->deliveries->release( $ids, $claim, $driver, $outcome->reason, $attempts + 1, $wait );
		} else {
			$this->deliveries->end( $ids, $claim, 'failed', $outcome->reason );
		}
	}
}
