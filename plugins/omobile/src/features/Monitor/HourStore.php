<?php

declare( strict_types=1 );

namespace OMobile\Monitor;

use OMobile\Runtime\Db;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Time;
use OMobile\Tables\ApiHoursTable;

// phpcs:disable WordPress.DB.PreparedSQL -- All that is put into these statements is prepared, escaped or a number.

/**
 * The log's finished hours, one row a route.
 *
 * @internal
 * @phpstan-import-type Slot from LogStore
 */
final class HourStore {
	public function __construct( private ApiHoursTable $table ) {}

	/**
	 * One statement, so an hour is there whole or not at all.
	 *
	 * @param list<Slot> $slots
	 */
	public function add( array $slots ): void {
		global $wpdb;

		$values = array();
		foreach ( $slots as $slot ) {
			$values[] = $wpdb->prepare(
				'(%s, %s, %s, %d, %d, %s)',
				$slot['starts_at'],
				$slot['method'],
				$slot['route'],
				$slot['tally']->client_errors,
				$slot['tally']->server_errors,
				wp_json_encode( $slot['tally']->durations )
			);
		}
		if ( $values ) {
			Db::write(
				static fn() => $wpdb->query(
					"INSERT IGNORE INTO {$wpdb->omobile_api_hours} (starts_at, method, route, client_errors, server_errors, durations)
					VALUES " . implode( ', ', $values )
				)
			);
		}
	}

	/** The end of the last hour that is summed up; 0 if none is. */
	public function complete_until(): int {
		global $wpdb;

		$last = Db::value( $wpdb->get_var( "SELECT MAX(starts_at) FROM {$wpdb->omobile_api_hours}" ) );

		return null === $last ? 0 : Time::timestamp( $last ) + HOUR_IN_SECONDS;
	}

	/** @return iterable<Slot> */
	public function tallies( int $from, int $until ): iterable {
		$period = array(
			'starts_at >=' => Time::sql( $from ),
			'starts_at <'  => Time::sql( $until ),
		);
		foreach ( $this->table->all( $period ) as $row ) {
			yield array(
				'starts_at' => $row['starts_at'],
				'method'    => $row['method'],
				'route'     => $row['route'],
				'tally'     => new Tally( $row['durations'], $row['client_errors'], $row['server_errors'] ),
			);
		}
	}

	public function prune( int $older_than, Deadline $deadline ): void {
		$this->table->delete_in_batches( array( 'starts_at <' => Time::sql( $older_than ) ), $deadline );
	}
}
