<?php

declare( strict_types=1 );

namespace OMobile\Analytics;

use OMobile\Runtime\Db;
use OMobile\Runtime\Time;

// phpcs:disable WordPress.DB.PreparedSQL -- The statements are built from our own names; within() and release() prepare the values.

/**
 * Reads the daily totals together with the raw rows that are not in them yet. One statement reads
 * both, so a roll-up that runs meanwhile changes no result.
 *
 * @internal
 * @phpstan-import-type OpenCrashShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type RankedShape from \OMobile\Runtime\Shapes
 */
final class FigureStore {
	/** @return list<array<string, mixed>> A row for each day, platform and version, with the sums of Contributions::ACTIVITY. */
	public function activity( Period $period ): array {
		global $wpdb;

		$waiting = array( Contributions::events( Contributions::WAITING ), Contributions::sessions( Contributions::WAITING ), Contributions::active_devices( Contributions::WAITING ) );

		return $this->sums( $period, $wpdb->omobile_activity_rollup, $waiting, Contributions::ACTIVITY, 'date, platform, app_version' );
	}

	/** @return list<array<string, mixed>> `date`, `days_later` and `devices`. Day 0 is the cohort's size. */
	public function retention( Period $period ): array {
		global $wpdb;

		return $this->sums( $period, $wpdb->omobile_retention_rollup, array( Contributions::retention( Contributions::WAITING ) ), array( 'devices' ), 'date, days_later' );
	}

	/** @return list<array<string, mixed>> `date`, `platform`, `app_version` and `crashes`. */
	public function crashes( Period $period ): array {
		global $wpdb;

		return Db::rows( $wpdb->get_results( "SELECT date, platform, app_version, SUM(fatal_count) AS crashes FROM {$wpdb->omobile_crash_days} WHERE " . self::within( $period ) . ' GROUP BY date, platform, app_version', ARRAY_A ) );
	}

	/** @return list<RankedShape> */
	public function top_events( Period $period, int $limit ): array {
		global $wpdb;

		return $this->top( $period, $wpdb->omobile_telemetry_rollup, Contributions::event_names( Contributions::WAITING ), 'event_name', 'event_count', $limit );
	}

	/** @return list<RankedShape> */
	public function top_screens( Period $period, int $limit ): array {
		global $wpdb;

		return $this->top( $period, $wpdb->omobile_screen_rollup, Contributions::screens( Contributions::WAITING ), 'screen', 'views', $limit );
	}

	/** @return list<array<string, mixed>> `platform`, `app_version` and `devices`. The period's days play no part. */
	public function devices( Period $period ): array {
		global $wpdb;

		return Db::rows( $wpdb->get_results( "SELECT platform, app_version, COUNT(*) AS devices FROM {$wpdb->omobile_devices} WHERE " . self::release( $period ) . ' GROUP BY platform, app_version', ARRAY_A ) );
	}

	/** @return array{list<OpenCrashShape>, int} Those seen last, and how many are open in all. */
	public function open_crashes( int $limit ): array {
		global $wpdb;

		$shape = static fn( array $row ): array => array(
			'id'           => (int) $row['id'],
			'message'      => (string) $row['message'],
			'count'        => (int) $row['count'],
			'last_seen_at' => Time::iso( (string) $row['last_seen_at'] ),
		);

		return array(
			array_map( $shape, Db::rows( $wpdb->get_results( "SELECT id, message, count, last_seen_at FROM {$wpdb->omobile_crashes} WHERE status = 'open' ORDER BY last_seen_at DESC, id DESC LIMIT {$limit}", ARRAY_A ) ) ),
			(int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->omobile_crashes} WHERE status = 'open'" ) ),
		);
	}

	/** @return list<RankedShape> */
	private function top( Period $period, string $table, string $waiting, string $name, string $figure, int $limit ): array {
		return array_map(
			static fn( array $row ): array => array(
				'name'  => (string) $row[ $name ],
				'count' => (int) $row[ $figure ],
			),
			$this->sums( $period, $table, array( $waiting ), array( $figure ), $name, "ORDER BY 2 DESC, 1 LIMIT {$limit}" )
		);
	}

	/**
	 * @param list<string> $waiting SELECTs from Contributions.
	 * @param list<string> $figures
	 * @return list<array<string, mixed>>
	 */
	private function sums( Period $period, string $table, array $waiting, array $figures, string $groups, string $order = '' ): array {
		global $wpdb;

		$sums   = implode( ', ', array_map( static fn( string $name ): string => "SUM({$name}) AS {$name}", $figures ) );
		$summed = static fn( string $from ): string => "SELECT {$groups}, {$sums} FROM {$from} WHERE " . self::within( $period ) . " GROUP BY {$groups}";
		$parts  = $summed( $table ) . ' UNION ALL ' . $summed( '(' . implode( ' UNION ALL ', $waiting ) . ') waiting' );

		return Db::rows( $wpdb->get_results( "SELECT {$groups}, {$sums} FROM ({$parts}) parts GROUP BY {$groups} {$order}", ARRAY_A ) );
	}

	private static function within( Period $period ): string {
		global $wpdb;

		return $wpdb->prepare( 'date >= %s AND date <= %s AND ', $period->from, $period->to ) . self::release( $period );
	}

	private static function release( Period $period ): string {
		global $wpdb;

		return ( '' === $period->platform ? '1 = 1' : $wpdb->prepare( 'platform = %s', $period->platform ) )
			. ( '' === $period->app_version ? '' : $wpdb->prepare( ' AND app_version = %s', $period->app_version ) );
	}
}
