<?php

declare( strict_types=1 );

namespace OMobile\DailyLimits;

use OMobile\Runtime\TransactionStore;
use OMobile\Calendar\Calendar;

/**
 * Gives the day's room to names that are not known yet.
 *
 * @internal
 * @phpstan-type NameColumns array<string, array<string, string>>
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

		/**
		 * Filters where names are stored already. One that is found there is not new, and takes no room.
		 *
		 * @internal
		 * @param NameColumns $columns By kind, then by table.
		 */
		$columns = apply_filters( 'omobile_name_columns', array() )[ $kind ] ?? array();
		$in_use  = array_values( array_intersect( $names, $this->store->find_in_use( $columns, $names ) ) );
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
