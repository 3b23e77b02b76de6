<?php

declare( strict_types=1 );

namespace OMobile\Analytics;

use OMobile\DailyLimits\KnownNames;
use OMobile\Devices\Version;

/**
 * Use of the app by day and by release.
 *
 * @internal
 * @phpstan-import-type ActivityShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type AnalyticsTotalsShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type ReleaseShape from \OMobile\Runtime\Shapes
 */
final class Activity {
	private const MOST_RELEASES = 500;

	public function __construct( private FigureStore $store ) {}

	/** @return ActivityShape */
	public function of( Period $period ): array {
		$both   = $period->doubled();
		$by_day = array_fill_keys( $both->days(), array() );
		foreach ( $this->store->days( $both ) as $row ) {
			$by_day[ $row['date'] ][] = $row;
		}
		foreach ( array_filter( $this->store->retention( $both ), static fn( array $row ): bool => ! $row['days_later'] ) as $cohort ) {
			$by_day[ $cohort['date'] ][] = array( 'new_devices' => $cohort['devices'] );
		}
		$by_day = array_values( $by_day );

		$days = array();
		foreach ( $period->days() as $offset => $date ) {
			$own    = $by_day[ $period->length() + $offset ];
			$days[] = array(
				'date'           => $date,
				'active_devices' => self::sum( $own, 'active_devices' ),
				'new_devices'    => self::sum( $own, 'new_devices' ),
			) + self::session_figures( $own );
		}

		$earlier_days = array_slice( $by_day, 0, $period->length() );
		$was_used     = static fn( array $rows ): bool => array_sum( array_column( $rows, 'active_devices' ) ) > 0;

		return array(
			'from'               => $period->from,
			'to'                 => $period->to,
			'timezone'           => wp_timezone_string(),
			'days'               => $days,
			'totals'             => self::totals( array_slice( $by_day, $period->length() ) ),
			'previous'           => self::totals( $earlier_days ),
			'previous_days_used' => count( array_filter( $earlier_days, $was_used ) ),
			'releases'           => self::releases( $this->release_rows( $period ) ),
		);
	}

	/**
	 * @param AnalyticsTotalsShape $totals
	 * @return array{rate_pct: int|float|null, crashes: int, sessions: int}
	 */
	public static function crash_rate( array $totals ): array {
		return array(
			'rate_pct' => $totals['crash_rate_pct'],
			'crashes'  => $totals['crashes'],
			'sessions' => $totals['sessions'],
		);
	}

	/** @return list<array<string, mixed>> The most used releases, and one row for all the others. */
	private function release_rows( Period $period ): array {
		$rows = $this->store->releases( $period, self::MOST_RELEASES );
		$rest = self::MOST_RELEASES === count( $rows ) ? $this->store->releases_past( $period, self::MOST_RELEASES ) : null;
		if ( $rest ) {
			$rows[] = $rest + array(
				'platform'    => $period->platform,
				'app_version' => KnownNames::OTHER,
			);
		}

		return $rows;
	}

	/**
	 * @param list<list<array<string, mixed>>> $days
	 * @return AnalyticsTotalsShape
	 */
	private static function totals( array $days ): array {
		$rows    = array_merge( ...$days );
		$figures = self::session_figures( $rows );

		return array(
			'avg_active_devices' => round( self::sum( $rows, 'active_devices' ) / count( $days ), 2 ),
			'new_devices'        => self::sum( $rows, 'new_devices' ),
		) + $figures + array( 'crash_rate_pct' => Share::percent( $figures['crashes'], $figures['sessions'] ) );
	}

	/**
	 * @param array<array<string, mixed>> $rows
	 * @return list<ReleaseShape> The newest first.
	 */
	private static function releases( array $rows ): array {
		$groups = array();
		foreach ( $rows as $row ) {
			$groups[ "{$row['platform']} {$row['app_version']}" ][] = $row;
		}

		$releases = array();
		foreach ( $groups as $own ) {
			$releases[] = array(
				'platform'    => (string) $own[0]['platform'],
				'app_version' => (string) $own[0]['app_version'],
			) + self::session_figures( $own );
		}
		$order = array_map( static fn( array $release ): string => (string) Version::key( $release['app_version'] ), $releases );
		uksort(
			$releases,
			static fn( int $a, int $b ): int => array( $order[ $b ], $releases[ $a ]['platform'] ) <=> array( $order[ $a ], $releases[ $b ]['platform'] )
		);

		return array_values( $releases );
	}

	/**
	 * @param list<array<string, mixed>> $rows
	 * @return array{sessions: int, crashed_sessions: int, crash_free_pct: float|null, avg_session_seconds: float|null, crashes: int, events: int}
	 */
	private static function session_figures( array $rows ): array {
		$sessions = self::sum( $rows, 'sessions' );
		$crashed  = self::sum( $rows, 'crashed_sessions' );
		$timed    = self::sum( $rows, 'timed_sessions' );

		return array(
			'sessions'            => $sessions,
			'crashed_sessions'    => $crashed,
			'crash_free_pct'      => Share::percent( $sessions - $crashed, $sessions ),
			'avg_session_seconds' => $timed ? round( self::sum( $rows, 'session_seconds' ) / $timed, 2 ) : null,
			'crashes'             => self::sum( $rows, 'crashes' ),
			'events'              => self::sum( $rows, 'events' ),
		);
	}

	/** @param list<array<string, mixed>> $rows */
	private static function sum( array $rows, string $figure ): int {
		return (int) array_sum( array_column( $rows, $figure ) );
	}
}
