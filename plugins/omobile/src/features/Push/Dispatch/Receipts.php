<?php

declare( strict_types=1 );

namespace OMobile\Push\Dispatch;

use OMobile\Push\Queue\DeliveryStore;
use OMobile\Push\Queue\TallyStore;
use OMobile\PushDrivers\Lane;
use OMobile\PushDrivers\Obstacle;
use OMobile\PushDrivers\Outcome;
use OMobile\PushDrivers\Providers\Expo;
use OMobile\Runtime\Deadline;

/**
 * Asks Expo what became of the messages that it accepted.
 *
 * @internal
 */
final class Receipts {
	private const AT_ONCE = 300;

	public function __construct(
		private DeliveryStore $deliveries,
		private TallyStore $tallies,
		private Expo $expo,
		private Ledger $ledger,
		private Progress $progress,
	) {}

	/** @param callable(): Lane $lane Expo's, made only if it is needed. */
	public function read( callable $lane, Deadline $deadline ): void {
		$with_failures = array();

		do {
			$deliveries = $this->deliveries->take_due_receipts( self::AT_ONCE );
			try {
				$receipts = $deliveries && $lane()->is_open() ? $this->expo->receipts( $lane()->bearer(), array_column( $deliveries, 'ticket' ) ) : array();
			} catch ( Obstacle $obstacle ) {
				// The next send meets it too, and tells the owner.
				$receipts = array();
			}

			$answered = array();
			$lapsed   = array();
			$changed  = array();
			foreach ( $deliveries as $id => $delivery ) {
				$receipt = $receipts[ $delivery['ticket'] ] ?? null;
				if ( $receipt ) {
					$receipt->ticket = null;
					$answered[ $id ] = $receipt;
					$changed        += $receipt->is( Outcome::SENT ) ? array() : array( $delivery['push_id'] => true );
					$with_failures  += $receipt->is( Outcome::SENT, Outcome::RETRY ) ? array() : array( $delivery['push_id'] => true );
				} elseif ( $delivery['attempted_at'] < time() - DAY_IN_SECONDS ) {
					// Expo has forgotten it, so its ticket is the last word.
					$lapsed[ $id ] = new Outcome( Outcome::SENT );
				}
			}
			$this->ledger->record( 'expo', '', $deliveries, $answered + $lapsed );
			array_map( array( $this->tallies, 'outdate' ), array_keys( $changed ) );
			if ( $answered ) {
				$lane()->observe( $answered, array_column( $deliveries, 'device_id', 'id' ) );
			}
		} while ( $deliveries && ! $deadline->passed() );

		array_map( array( $this->progress, 'revise' ), array_keys( $with_failures ) );
	}
}
