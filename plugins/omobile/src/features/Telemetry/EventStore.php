<?php

declare( strict_types=1 );

namespace OMobile\Telemetry;

use OMobile\Access\Users;
use OMobile\Calendar\Calendar;
use OMobile\Runtime\Db;
use OMobile\Runtime\Time;
use OMobile\Tables\TelemetryTable;

// phpcs:disable WordPress.DB.PreparedSQL -- All that is put into these statements is prepared, escaped or a number.

/**
 * @internal
 * @phpstan-import-type TelemetryEventShape from \OMobile\Runtime\Shapes
 */
final class EventStore {
	private const STREAM_LENGTH = 1000;

	/** How many of the newest events a filter looks through when no index serves it. */
	private const STREAM_REACH = 100_000;

	/**
	 * @param non-empty-list<Event> $events
	 * @param array<int, string>    $days   The site's day of each event's moment.
	 * @return int How many were new.
	 */
	public function add( Source $source, array $events, array $days ): int {
		global $wpdb;

		$shared = $wpdb->prepare(
			'%s, %d, %s, %s, %d, %s',
			$source->install_id,
			$source->user_id,
			$source->platform,
			$source->app_version,
			$source->is_demo,
			Time::sql( Calendar::now() )
		);
		// A prepare() for each row would take longer than the insert.
		$quote = static fn( ?string $text ): string => null === $text ? 'NULL' : "'" . $wpdb->_real_escape( $text ) . "'";
		$rows  = array();
		foreach ( $events as $event ) {
			$texts  = implode( ', ', array_map( $quote, array( $event->id, $event->session_id, $event->name, $event->screen, $event->properties ) ) );
			$rows[] = "({$shared}, {$texts}, '{$days[ $event->at ]}', '" . Time::sql( $event->at ) . "')";
		}

		return Db::changed(
			$wpdb->query(
				"INSERT IGNORE INTO {$wpdb->omobile_telemetry} (install_id, user_id, platform, app_version, is_demo, created_at,
				event_id, session_id, event_name, screen, properties, date, occurred_at) VALUES " . implode( ', ', $rows )
			)
		);
	}

	/**
	 * @param array{event_name?: string, install_id?: string, platform?: string, app_version?: string} $filter
	 * @return array{list<TelemetryEventShape>, int} The page and the total.
	 */
	public function page( array $filter, int $page, int $per_page ): array {
		global $wpdb;

		$is_indexed = isset( $filter['install_id'] ) || array( 'event_name' ) === array_keys( $filter );
		$newest     = $is_indexed ? 0 : (int) Db::value( $wpdb->get_var( "SELECT MAX(id) FROM {$wpdb->omobile_telemetry}" ) );
		$where      = $wpdb->prepare( 'id > %d', max( 0, $newest - self::STREAM_REACH ) );
		foreach ( $filter as $column => $value ) {
			$where .= " AND {$column} = " . $wpdb->prepare( '%s', $value );
		}

		$ids = Db::column(
			$wpdb->get_col(
				$wpdb->prepare(
					"SELECT id FROM {$wpdb->omobile_telemetry} WHERE {$where} ORDER BY id DESC LIMIT %d",
					self::STREAM_LENGTH
				)
			)
		);

		return array( $this->find( array_slice( $ids, ( $page - 1 ) * $per_page, $per_page ) ), count( $ids ) );
	}

	/**
	 * @param list<string> $ids
	 * @return list<TelemetryEventShape>
	 */
	private function find( array $ids ): array {
		global $wpdb;

		$list   = implode( ',', array_map( 'intval', $ids ) );
		$select = "SELECT e.*, u.display_name FROM {$wpdb->omobile_telemetry} e LEFT JOIN {$wpdb->users} u ON u.ID = e.user_id
		WHERE e.id IN ({$list}) ORDER BY e.id DESC";
		$rows   = $ids ? Db::rows( $wpdb->get_results( $select, ARRAY_A ) ) : array();

		return array_map(
			static fn( array $row ): array => TelemetryTable::from_row( array( 'properties' => $row['properties'] ?? '{}' ) + $row )
				+ array( 'user_name' => Users::plain_name( $row['display_name'] ) ),
			$rows
		);
	}
}
