<?php

declare( strict_types=1 );

namespace OMobile\Monitor;

use OMobile\Runtime\Db;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Time;
use OMobile\Tables\ApiLogTable;

// phpcs:disable WordPress.DB.PreparedSQL -- All that is put into these statements is prepared, escaped or a number.

/**
 * Single requests.
 *
 * @internal
 * @phpstan-import-type ApiLogEntryShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListApiLogInput from \OMobile\Runtime\Shapes
 * @phpstan-type Slot array{starts_at: string, method: string, route: string, tally: Tally}
 */
final class LogStore {
	/** Counting every match would read the whole log. */
	private const MOST_LISTED = 10000;

	private const STATUSES = array(
		'success'      => 'status < 400',
		'client_error' => 'status BETWEEN 400 AND 499',
		'server_error' => 'status >= 500',
	);

	/** A failure is logged by the database, and must not spoil the reply. insert() would first ask for the table's columns. */
	public function add(
		string $method,
		string $route,
		string $path,
		int $status,
		string $error_code,
		int $duration_ms,
		int $at,
		bool $is_demo = false
	): void {
		global $wpdb;

		$insert = static fn() => $wpdb->query(
			$wpdb->prepare(
				"INSERT INTO {$wpdb->omobile_api_log} (method, route, path, status, error_code, duration_ms, is_demo, created_at)
				VALUES (%s, %s, %s, %d, %s, %d, %d, %s)",
				array( $method, $route, $path, $status, $error_code, $duration_ms, $is_demo, Time::sql( $at ) )
			)
		);
		try {
			Db::write( $insert );
		} catch ( Failure $logged ) {
			return;
		}
	}

	/** @return list<Slot> The requests of a period, tallied by route and by hour or minute. */
	public function tallies( int $from, int $until, bool $is_demo, bool $by_minute = false ): array {
		global $wpdb;

		$rows = Db::rows(
			$wpdb->get_results(
				$wpdb->prepare(
					"SELECT SUBSTR(created_at, 1, %d) AS slot, method, route, duration_ms, COUNT(*) AS requests, SUM(status BETWEEN 400
					AND 499) AS client_errors, SUM(status >= 500) AS server_errors
					FROM {$wpdb->omobile_api_log} WHERE is_demo = %d AND created_at >= %s AND created_at < %s GROUP BY slot, method, route, duration_ms",
					strlen( $by_minute ? '2030-01-31 09:00' : '2030-01-31 09' ),
					$is_demo,
					Time::sql( $from ),
					Time::sql( $until )
				),
				ARRAY_A
			)
		);

		$slots = array();
		foreach ( $rows as $row ) {
			$key = "{$row['slot']} {$row['method']} {$row['route']}";

			$slots[ $key ] ??= array(
				'starts_at' => $row['slot'] . ( $by_minute ? ':00' : ':00:00' ),
				'method'    => (string) $row['method'],
				'route'     => (string) $row['route'],
				'tally'     => new Tally(),
			);
			$slots[ $key ]['tally']->count( (int) $row['duration_ms'], (int) $row['requests'], (int) $row['client_errors'], (int) $row['server_errors'] );
		}

		return array_values( $slots );
	}

	/** When the first real request at or after a moment was made. */
	public function first_since( int $moment ): ?int {
		global $wpdb;

		$first = Db::value(
			$wpdb->get_var(
				$wpdb->prepare(
					"SELECT MIN(created_at) FROM {$wpdb->omobile_api_log} WHERE is_demo = 0 AND created_at >= %s",
					Time::sql( $moment )
				)
			)
		);

		return null === $first ? null : Time::timestamp( $first );
	}

	/**
	 * @param ListApiLogInput $input
	 * @return array{list<ApiLogEntryShape>, int} The page and the total.
	 */
	public function page( array $input ): array {
		global $wpdb;

		$where = isset( $input['outcome'] ) ? self::STATUSES[ $input['outcome'] ] : '1 = 1';
		if ( isset( $input['method'] ) ) {
			$where .= $wpdb->prepare( ' AND method = %s', strtoupper( $input['method'] ) );
		}
		if ( isset( $input['route'] ) ) {
			$where .= $wpdb->prepare( ' AND route = %s', $input['route'] );
		}
		if ( 'all' !== $input['traffic'] ) {
			$where .= ( 'admin' === $input['traffic'] ? ' AND' : ' AND NOT' ) . $wpdb->prepare( ' (route LIKE %s)', Monitor::ADMIN_ROUTES . '%' );
		}
		$offset = min( self::MOST_LISTED, ( $input['page'] - 1 ) * $input['per_page'] );

		$rows  = Db::rows(
			$wpdb->get_results(
				$wpdb->prepare(
					"SELECT * FROM {$wpdb->omobile_api_log} WHERE {$where} ORDER BY id DESC LIMIT %d OFFSET %d",
					min( $input['per_page'], self::MOST_LISTED - $offset ),
					$offset
				),
				ARRAY_A
			)
		);
		$total = (int) Db::value(
			$wpdb->get_var(
				$wpdb->prepare(
					"SELECT COUNT(*) FROM (SELECT id FROM {$wpdb->omobile_api_log} WHERE {$where} LIMIT %d) listed",
					self::MOST_LISTED
				)
			)
		);

		return array( array_map( array( ApiLogTable::class, 'from_row' ), $rows ), $total );
	}
}
