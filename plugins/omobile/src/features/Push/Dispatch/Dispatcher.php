<?php

declare( strict_types=1 );

namespace OMobile\Push\Dispatch;

use OMobile\Push\Queue\DeliveryStore;
use OMobile\PushDrivers\Lane;
use OMobile\PushDrivers\Lanes;
use OMobile\PushDrivers\Outcome;
use OMobile\PushDrivers\Providers\Drivers;
use OMobile\Runtime\Copies\Hold;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Jobs;

/**
 * Works the queue. Any number of processes may do so at once.
 *
 * @internal
 */
final class Dispatcher {
	public function __construct(
		private Progress $progress,
		private Batch $batch,
		private Receipts $receipts,
		private DeliveryStore $deliveries,
		private Lanes $lanes,
		private Hold $hold
	) {}

	/** @param (callable(list<Outcome>): void)|null $on_batch */
	public function run( Deadline $deadline, ?callable $on_batch = null ): void {
		if ( $this->hold->is_on() ) {
			return;
		}

		$lanes = array();
		$lane  = function ( string $driver ) use ( &$lanes ): Lane {
			return $lanes[ $driver ] ??= $this->lanes->open( $driver );
		};

		do_action( 'omobile_collect_pushes' );

		$this->progress->clear_abandoned( $deadline );
		do {
			$worked = $this->progress->list_recipients( $deadline );
			foreach ( Drivers::NAMES as $driver ) {
				$due = $deadline->passed() ? array() : $this->deliveries->due( $driver, isset( $lanes[ $driver ] ) ? $lane( $driver )->batch_size() : 1 );
				if ( $due && $lane( $driver )->is_open() ) {
					$worked   = true;
					$outcomes = $this->batch->send( $lane( $driver ), $due );
					if ( $on_batch ) {
						$on_batch( $outcomes );
					}
				}
			}
			$this->progress->finish_drained();
		} while ( $worked && ! $deadline->passed() );

		if ( $deadline->passed() ) {
			self::run_soon();
		} else {
			$this->receipts->read( static fn(): Lane => $lane( 'expo' ), $deadline );
		}
		array_map( static fn( Lane $used) => $used->close(), $lanes );
	}

	public static function run_soon(): void {
		Jobs::prompt( 'omobile_dispatch_push' );
	}
}
