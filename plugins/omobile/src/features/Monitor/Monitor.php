<?php

declare( strict_types=1 );

namespace OMobile\Monitor;

use OMobile\Runtime\Deadline;
use OMobile\Runtime\Settings;
use OMobile\Runtime\Time;
use OMobile\Tables\ApiLogTable;

/**
 * The figures of the API log. Finished hours are read from their sums, so the log's length does not matter.
 *
 * @internal
 * @phpstan-import-type GetApiMonitorOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type Slot from LogStore
 */
final class Monitor {
	public const ADMIN_ROUTES = '/omobile/v1/admin/';

	private const SUMS_KEPT_SECONDS = 31 * DAY_IN_SECONDS;

	/** Covers a slow insert, and hosts whose clocks differ. */
	private const SETTLING_SECONDS = 2 * MINUTE_IN_SECONDS;

	public function __construct(
		private LogStore $log,
		private ApiLogTable $entries,
		private HourStore $hours,
		private Settings $settings,
	) {}

	/**
	 * The period ends with the running hour or, for a single hour, with the running minute.
	 *
	 * @return GetApiMonitorOutput
	 */
	public function figures( int $hours, string $traffic, ?int $now = null ): array {
		$now ??= time();
		$unit = 1 === $hours ? MINUTE_IN_SECONDS : HOUR_IN_SECONDS;
		$step = $unit * (int) ceil( $hours / 60 );
		$until = $now - $now % $unit + $unit;
		$from  = $until - $hours * HOUR_IN_SECONDS;

		$by_route = array();
		$by_step  = array();
		for ( $start = $from; $start < $until; $start += $step ) {
			$by_step[] = new Tally();
		}
		foreach ( $this->slots( $from, $until, 1 === $hours ) as $slot ) {
			if ( 'all' === $traffic || str_starts_with( $slot['route'], self::ADMIN_ROUTES ) === ( 'admin' === $traffic ) ) {
				( $by_route[ "{$slot['method']} {$slot['route']}" ] ??= new Tally() )->add( $slot['tally'] );
				$by_step[ intdiv( Time::timestamp( $slot['starts_at'] ) - $from, $step ) ]->add( $slot['tally'] );
			}
		}

		$total  = new Tally();
		$routes = array();
		ksort( $by_route );
		foreach ( $by_route as $name => $tally ) {
			list( $method, $route ) = explode( ' ', $name, 2 );

			$routes[] = compact( 'method', 'route' ) + $tally->figures();
			$total->add( $tally );
		}
		usort( $routes, static fn( array $a, array $b ): int => $b['requests'] <=> $a['requests'] );

		$series = array();
		foreach ( $by_step as $index => $tally ) {
			$series[] = array( 'starts_at' => Time::iso( Time::sql( $from + $index * $step ) ) ) + $tally->figures();
		}

		return array(
			'total'  => $total->figures(),
			'routes' => $routes,
			'series' => $series,
		);
	}

	/** Sums up each finished hour, and deletes only entries that are summed up. */
	public function sum_up_and_prune( Deadline $deadline ): void {
		$now  = time();
		$done = max( $this->hours->complete_until(), $now - self::SUMS_KEPT_SECONDS );

		do {
			$next = $this->log->first_since( $done ) ?? $now;
			$done = $next - $next % HOUR_IN_SECONDS;
			if ( $done + HOUR_IN_SECONDS + self::SETTLING_SECONDS > $now ) {
				break;
			}
			$this->hours->add( $this->log->tallies( $done, $done + HOUR_IN_SECONDS, false ) );
			$done += HOUR_IN_SECONDS;
		} while ( ! $deadline->passed() );

		$keep_from = min( $done, $now - $this->settings->get( 'omobile_api_log_days' ) * DAY_IN_SECONDS );
		$too_old   = array(
			// The index on the time starts with this column.
			'is_demo'      => array( 0, 1 ),
			'created_at <' => Time::sql( $keep_from ),
		);
		$this->entries->delete_in_batches( $too_old, $deadline );
		$this->hours->prune( $now - self::SUMS_KEPT_SECONDS - HOUR_IN_SECONDS, $deadline );
	}

	/** @return iterable<Slot> Demo entries are never summed up, so that they can be removed. */
	private function slots( int $from, int $until, bool $by_minute ): iterable {
		$summed_until = $by_minute ? $from : min( $until, max( $from, $this->hours->complete_until() ) );

		// A piece at a time, so that memory does not grow with the period.
		for ( $start = $from; $start < $summed_until; $start += DAY_IN_SECONDS ) {
			yield from $this->hours->tallies( $start, min( $summed_until, $start + DAY_IN_SECONDS ) );
		}
		$next = $this->log->first_since( $summed_until );
		while ( null !== $next && $next < $until ) {
			$end = min( $until, $next - $next % HOUR_IN_SECONDS + HOUR_IN_SECONDS );
			yield from $this->log->tallies( $next, $end, false, $by_minute );
			$next = $end < $until ? $this->log->first_since( $end ) : null;
		}
		yield from $this->log->tallies( $from, $until, true, $by_minute );
	}
}
