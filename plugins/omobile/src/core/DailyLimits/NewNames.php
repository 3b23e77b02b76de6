<?php

declare( strict_types=1 );

namespace OMobile\DailyLimits;

use OMobile\Runtime\TransactionStore;
use OMobile\Telemetry\Calendar;

/**
 * Gives the day's room to names that are not known yet.
 *
 * @internal
 */
final class NewNames {
	public function __construct( private KnownNameStore $store, private UsageStore $usage, private DailyLimits $limits ) {}

	/**
	 * @param non-empty-list<string> $names
	 * @return list<string> Those that there was no room for.
	 */
	public function admit( string $kind, array $names ): array {
		return TransactionStore::run( fn(): array => $this->admit_in_transaction( $kind, $names ) );
	}

	/**
	 * @param non-empty-list<string> $names
	 * @return list<string>
	 */
	private function admit_in_transaction( string $kind, array $names ): array {
		$today = Calendar::today();
		$limit = $this->limits->limit( $kind );
		$used  = $this->usage->lock( $kind, $today );

		$in_use = array_values( array_intersect( $names, $this->store->find_in_use( $kind, $names ) ) );
		if ( $in_use ) {
			$this->store->add( $kind, $in_use );
		}

		// A name that a parallel request has just added takes no room, which leaves some for the next.
		$waiting = array_values( array_diff( $names, $in_use ) );
		while ( $waiting && $used < $limit ) {
			$used += $this->store->add( $kind, array_splice( $waiting, 0, $limit - $used ) );
			$this->usage->set( $kind, $used );
		}
		if ( $waiting ) {
			$this->usage->mark_reached( $kind, $today );
		}

		return $waiting;
	}
}
