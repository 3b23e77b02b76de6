<?php

declare( strict_types=1 );

namespace OMobile\Analytics;

use OMobile\Calendar\Calendar;

/**
 * How many of each day's new devices were active a given number of days later.
 *
 * @internal
 * @phpstan-import-type RetentionShape from \OMobile\Runtime\Shapes
 * @phpstan-type Shares array{
 *     devices: int,
 *     d1: float|null,
 *     d2: float|null,
 *     d3: float|null,
 *     d4: float|null,
 *     d5: float|null,
 *     d6: float|null,
 *     d7: float|null,
 *     d14: float|null,
 *     d30: float|null
 * }
 */
final class Retention {
	/** Long enough for many cohorts to have reached day 30. */
	public const USUAL_DAYS = 90;

	public function __construct( private FigureStore $store ) {}

	/** @return RetentionShape */
	public function of( Period $period ): array {
		$counts = array();
		foreach ( $this->store->retention( $period ) as $row ) {
			$counts[ (string) $row['date'] ][ (int) $row['days_later'] ] = (int) $row['devices'];
		}
		$counts = array_filter( $counts, static fn( array $cohort ): bool => ! empty( $cohort[0] ) );
		ksort( $counts );

		$today   = Calendar::today();
		$cohorts = array();
		foreach ( $counts as $date => $cohort ) {
			$cohorts[] = array( 'date' => $date ) + self::shares( array( $date => $cohort ), $today );
		}

		return self::shares( $counts, $today ) + array( 'cohorts' => $cohorts );
	}

	/**
	 * @param array<string, array<int, int>> $cohorts Devices by first day, then by days since.
	 * @return Shares
	 */
	private static function shares( array $cohorts, string $today ): array {
		$share = static function ( int $days ) use ( $cohorts, $today ): ?float {
			// A day that is not over would read too low.
			$too_young = Calendar::add( $today, -$days );
			$measured  = array_filter( $cohorts, static fn( string $date ): bool => $date < $too_young, ARRAY_FILTER_USE_KEY );

			return Share::percent( array_sum( array_column( $measured, $days ) ), array_sum( array_column( $measured, 0 ) ) );
		};

		return array(
			'devices' => array_sum( array_column( $cohorts, 0 ) ),
			'd1'      => $share( 1 ),
			'd2'      => $share( 2 ),
			'd3'      => $share( 3 ),
			'd4'      => $share( 4 ),
			'd5'      => $share( 5 ),
			'd6'      => $share( 6 ),
			'd7'      => $share( 7 ),
			'd14'     => $share( 14 ),
			'd30'     => $share( 30 ),
		);
	}
}
