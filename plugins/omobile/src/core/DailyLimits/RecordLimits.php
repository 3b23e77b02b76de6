<?php

declare( strict_types=1 );

namespace OMobile\DailyLimits;

use OMobile\Calendar\Calendar;

/**
 * The limits on the number of rows. A job counts them afterwards: a counter that every request changed would make
 * them all wait for each other. So a limit can be passed by what arrives between two runs.
 *
 * @internal
 */
final class RecordLimits {
	public function __construct( private RecordStore $records, private UsageStore $usage, private DailyLimits $limits ) {}

	/** A missing option would cost a query on every request. */
	public function add_option(): void {
		add_option( UsedUp::OPTION, array(), '', true );
	}

	public function count(): void {
		$today   = Calendar::today();
		$usage   = $this->usage->all();
		$used_up = array();

		foreach ( $this->limits->kinds() as $kind => $limit ) {
			if ( null === $limit->table ) {
				continue;
			}
			$before  = $usage[ $kind ] ?? null;
			$last_id = $this->records->last_id( $limit->table );
			if ( ! $before || $today !== $before['date'] ) {
				// The rows since the last run may be those of many days, so today's count starts after them.
				$this->usage->start_day( $kind, $today );
				$this->usage->set( $kind, 0, $last_id );
				continue;
			}

			$used = $before['used'];
			if ( $last_id > $before['last_id'] ) {
				$used += $this->records->count_between( $limit->table, $limit->counted, $before['last_id'], $last_id );
				$this->usage->set( $kind, $used, $last_id );
			}
			if ( $used >= $limit->most ) {
				$this->usage->mark_reached( $kind, $today );
				$used_up[ $kind ] = $today;
			}
		}

		update_option( UsedUp::OPTION, $used_up, true );
	}
}
