<?php

declare( strict_types=1 );

namespace OMobile\Analytics;

use OMobile\Runtime\Db;

// phpcs:disable WordPress.DB.PreparedSQL -- The statements are built from our own names; within() and release() prepare the values.

/**
 * Reads the daily totals together with the raw rows that are not in them yet. One statement reads
 * both, so a roll-up that runs meanwhile changes no result.
 *
 * @internal
 * @phpstan-import-type RankedShape from \OMobile\Runtime\Shapes
 */
final class FigureStore {
	private const USE_FIGURES = array( ...Contributions::ACTIVITY, 'crashes' );

	/** @return list<array<string, mixed>> A row for each day, with `crashes` and the sums of Contributions::ACTIVITY. */
	public function days( Period $period ): array {
		return self::read( self::use_by( 'date', $period ) );
	}

	/** @return list<array<string, mixed>> The same sums for each of the most used platforms and versions. */
	public function releases( Period $period, int $limit ): array {
		return self::read( self::ranked_releases( $period ) . " LIMIT {$limit}" );
	}

	/** @return array<string, mixed>|null One row of sums for the releases past that limit; null if there are none. */
	public function releases_past( Period $period, int $limit ): ?array {
		$rest = self::ranked_releases( $period ) . ' LIMIT ' . PHP_INT_MAX . " OFFSET {$limit}";
		$sums = self::read( 'SELECT COUNT(*) AS releases, ' . self::sum_each( self::USE_FIGURES ) . " FROM ({$rest}) rest" )[0];

		return $sums['releases'] ? $sums : null;
	}

	/** @return list<array<string, mixed>> `date`, `days_later` and `devices`. Day 0 is the cohort's size. */
	public function retention( Period $period ): array {
		global $wpdb;

		$waiting = Contributions::retention( Contributions::WAITING );

		return $this->sums( $period, $wpdb->omobile_retention_rollup, array( $waiting ), array( 'devices' ), 'date, days_later' );
	}

	/** @return list<RankedShape> */
	public function top_events( Period $period, int $limit ): array {
		global $wpdb;

		$waiting = Contributions::event_names( Contributions::WAITING );

		return $this->top( $period, $wpdb->omobile_telemetry_rollup, $waiting, 'event_name', 'event_count', $limit );
	}

	/** @return list<RankedShape> */
	public function top_screens( Period $period, int $limit ): array {
		global $wpdb;

		return $this->top( $period, $wpdb->omobile_screen_rollup, Contributions::screens( Contributions::WAITING ), 'screen', 'views', $limit );
	}

	/** @return list<array{platform: string, devices: int}> The largest first. The period's days play no part. */
	public function devices_by_platform( Period $period ): array {
		return array_map(
			static fn( array $row ): array => array(
				'platform' => (string) $row['platform'],
				'devices'  => (int) $row['devices'],
			),
			self::read( self::devices_by( 'platform', $period ) )
		);
	}

	/** @return list<array{app_version: string, devices: int}> The largest first. The period's days play no part. */
	public function devices_by_version( Period $period, int $limit ): array {
		return array_map(
			static fn( array $row ): array => array(
				'app_version' => (string) $row['app_version'],
				'devices'     => (int) $row['devices'],
			),
			self::read( self::devices_by( 'app_version', $period ) . " LIMIT {$limit}" )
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
		$parts = self::parts( $period, $table, $waiting, self::sum_each( $figures ), $groups );

		return self::read( "SELECT {$groups}, " . self::sum_each( $figures ) . " FROM ({$parts}) parts GROUP BY {$groups} {$order}" );
	}

	/**
	 * The sums of a roll-up table, and below them those of the rows that wait for it.
	 *
	 * @param list<string> $waiting
	 */
	private static function parts( Period $period, string $table, array $waiting, string $sums, string $groups ): string {
		$waiting_rows = '(' . implode( ' UNION ALL ', $waiting ) . ') waiting';

		return self::summed( $period, $table, $sums, $groups ) . ' UNION ALL ' . self::summed( $period, $waiting_rows, $sums, $groups );
	}

	private static function summed( Period $period, string $rows, string $sums, string $groups ): string {
		return "SELECT {$groups}, {$sums} FROM {$rows} WHERE " . self::within( $period ) . " GROUP BY {$groups}";
	}

	/** A SELECT of the groups with their USE_FIGURES. */
	private static function use_by( string $groups, Period $period ): string {
		global $wpdb;

		$waiting = array(
			Contributions::events( Contributions::WAITING ),
			Contributions::sessions( Contributions::WAITING ),
			Contributions::active_devices( Contributions::WAITING ),
		);

		$only_activity = self::sum_each( Contributions::ACTIVITY ) . ', 0 AS crashes';
		$only_crashes  = str_repeat( '0, ', count( Contributions::ACTIVITY ) ) . 'SUM(fatal_count)';
		$activity      = self::parts( $period, $wpdb->omobile_activity_rollup, $waiting, $only_activity, $groups );
		$crashes       = self::summed( $period, $wpdb->omobile_crash_days, $only_crashes, $groups );

		return "SELECT {$groups}, " . self::sum_each( self::USE_FIGURES ) . " FROM ({$activity} UNION ALL {$crashes}) parts GROUP BY {$groups}";
	}

	private static function ranked_releases( Period $period ): string {
		$releases = self::use_by( 'platform, app_version', $period );

		return "SELECT * FROM ({$releases}) releases ORDER BY active_devices + sessions DESC, events + crashes DESC, app_version, platform";
	}

	private static function devices_by( string $column, Period $period ): string {
		global $wpdb;

		$where = self::release( $period );

		return "SELECT {$column}, COUNT(*) AS devices FROM {$wpdb->omobile_devices} WHERE {$where} GROUP BY {$column} ORDER BY 2 DESC, 1";
	}

	/** @param list<string> $figures */
	private static function sum_each( array $figures ): string {
		return implode( ', ', array_map( static fn( string $name ): string => "SUM({$name}) AS {$name}", $figures ) );
	}

	/** @return list<array<string, mixed>> */
	private static function read( string $select ): array {
		global $wpdb;

		return Db::rows( $wpdb->get_results( $select, ARRAY_A ) );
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
