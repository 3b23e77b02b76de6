<?php

declare( strict_types=1 );

namespace OMobile\Crashes;

use DateTimeImmutable;
use OMobile\Runtime\Rest\Reply;
use OMobile\Devices\Version;

/**
 * @internal
 * @phpstan-import-type CrashShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type CrashDayShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type CrashReportShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type DeleteCrashInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type GetCrashInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type GetCrashOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type GetCrashSummaryOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListCrashesInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListCrashesOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListCrashReportsInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type UpdateCrashInput from \OMobile\Runtime\Shapes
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
		list($crashes, $total) = $this->store->page( $input );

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

	/**
	 * @param GetCrashInput $input
	 * @return GetCrashOutput
	 */
	public function show( array $input ): array {
		$id = $input['id'];

		return $this->crashes->get( $id ) + $this->store->trace( $id ) + array(
			'trend'    => $this->trend( $input['days'], $id ),
			'versions' => $this->days->versions( $id ),
			'systems'  => $this->reports->systems( $id ),
			'models'   => $this->reports->models( $id ),
		);
	}

	/**
	 * @param ListCrashReportsInput $input
	 * @return Reply<list<CrashReportShape>>
	 */
	public function reports( array $input ): Reply {
		list($reports, $total) = $this->reports->page( $this->crashes->get( $input['id'] )['id'], $input['page'], $input['per_page'] );

		return Reply::page( $reports, $total, $input['per_page'] );
	}

	/**
	 * @param UpdateCrashInput $input
	 * @return CrashShape
	 */
	public function update( array $input ): array {
		return $this->crashes->update( $input['id'], $input['status'] ?? null, $input['github_issue_url'] ?? null );
	}

	/** @param DeleteCrashInput $input */
	public function delete( array $input ): void {
		$this->crashes->delete( $input['id'] );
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
