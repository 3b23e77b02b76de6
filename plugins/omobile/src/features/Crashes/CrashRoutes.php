<?php

declare( strict_types=1 );

namespace OMobile\Crashes;

use DateTimeImmutable;
use OMobile\Devices\Version;
use OMobile\Runtime\Rest\Reply;

/**
 * @internal
 * @phpstan-import-type CrashDayShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type CrashReportShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type GetCrashOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type GetCrashSummaryOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListCrashesInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListCrashesOutput from \OMobile\Runtime\Shapes
 */
final class CrashRoutes {
	private const LIST_DAYS  = 14;
	private const CHART_DAYS = 30;

	public function __construct( private Crashes $crashes, private CrashStore $store, private ReportStore $reports, private DayStore $days ) {}

	/**
	 * @param ListCrashesInput $input
	 * @return Reply<ListCrashesOutput>
	 */
	public function index( array $input ): Reply {
		list( $crashes, $total ) = $this->store->page( $input );

		$ids      = array_column( $crashes, 'id' );
		$dates    = self::last_days( self::LIST_DAYS );
		$counts   = $ids ? $this->days->of_groups( $ids, $dates[0] ) : array();
		$releases = $ids ? $this->days->releases( $ids ) : array();
		$listed   = array();
		foreach ( $crashes as $crash ) {
			$listed[] = $crash + array(
				'platforms'     => self::in_order( array_column( $releases[ $crash['id'] ] ?? array(), 'platform' ) ),
				'app_versions'  => self::in_order( array_column( $releases[ $crash['id'] ] ?? array(), 'app_version' ) ),
				'recent_counts' => array_map( static fn( string $date ): int => $counts[ $crash['id'] ][ $date ] ?? 0, $dates ),
			);
		}

		return Reply::page( $listed, $total, $input['per_page'] );
	}

	/** @return GetCrashSummaryOutput */
	public function summary(): array {
		$groups = $this->store->count_by_status();
		$trend  = $this->trend( self::CHART_DAYS );

		return array(
			'open'         => $groups['open'] ?? 0,
			'resolved'     => $groups['resolved'] ?? 0,
			'ignored'      => $groups['ignored'] ?? 0,
			'trend'        => $trend,
			'app_versions' => array_reverse( self::in_order( $this->days->versions_since( $trend[0]['date'] ) ) ),
		);
	}

	/** @return GetCrashOutput */
	public function show( int $id, int $days ): array {
		return $this->crashes->get( $id ) + $this->store->trace( $id ) + array(
			'trend'    => $this->trend( $days, $id ),
			'versions' => $this->days->versions( $id ),
			'systems'  => $this->reports->systems( $id ),
			'models'   => $this->reports->models( $id ),
		);
	}

	/** @return array{list<CrashReportShape>, int} */
	public function reports( int $id, int $page, int $per_page ): array {
		return $this->reports->page( $this->crashes->get( $id )['id'], $page, $per_page );
	}

	/** @return list<CrashDayShape> */
	private function trend( int $days, int $crash_id = 0 ): array {
		$dates  = self::last_days( $days );
		$totals = $this->days->totals( $dates[0], $crash_id );

		return array_map(
			static fn( string $date ): array => array(
				'date'        => $date,
				'count'       => (int) ( $totals[ $date ]['total'] ?? 0 ),
				'fatal_count' => (int) ( $totals[ $date ]['fatal'] ?? 0 ),
			),
			$dates
		);
	}

	/**
	 * @param list<string> $names
	 * @return list<string> Each once, versions oldest first.
	 */
	private static function in_order( array $names ): array {
		$names = array_diff( array_unique( $names ), array( '' ) );
		usort( $names, static fn( string $a, string $b ): int => strcmp( Version::key( $a ) . " {$a}", Version::key( $b ) . " {$b}" ) );

		return $names;
	}

	/** @return list<string> The site's days, ending with today. */
	private static function last_days( int $days ): array {
		$noon = new DateTimeImmutable( 'noon', wp_timezone() );

		return array_map( static fn( int $back ): string => $noon->modify( "-{$back} days" )->format( 'Y-m-d' ), range( $days - 1, 0 ) );
	}
}
