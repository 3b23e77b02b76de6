<?php

declare( strict_types=1 );

namespace OMobile\Analytics;

use OMobile\Runtime\Cli\Shell;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Rest\Input;
use WP_CLI;

use function WP_CLI\Utils\format_items;

/** @internal */
final class AnalyticsCommand {
	public function __construct(
		private Rollup $rollup,
		private Tables $tables,
		private Activity $activity,
		private Retention $retention,
		private DeviceSplit $devices,
	) {}

	/**
	 * Closes silent sessions, and adds new events and sessions to the daily totals.
	 *
	 * It is safe to repeat, to interrupt, and to run beside WP-Cron.
	 */
	public function rollup(): void {
		$events   = 0;
		$sessions = 0;
		$waited   = 0;
		do {
			$progress = Shell::attempt( array( $this->rollup, 'run_now' ) );
			if ( $progress ) {
				$events   += $progress['events'];
				$sessions += $progress['sessions'];
				$waited    = 0;
				continue;
			}

			if ( $waited > Rollup::LOCK_SECONDS ) {
				WP_CLI::error( __( 'Other processes keep rolling up. They will finish the work.', 'omobile' ) );
			}
			if ( 0 === $waited++ ) {
				WP_CLI::log( __( 'Waiting for another roll-up. If that one was killed, this takes up to two minutes.', 'omobile' ) );
			}
			sleep( 1 );
		} while ( empty( $progress['done'] ) );

		/* translators: 1, 2: numbers. */
		WP_CLI::success( sprintf( __( 'Rolled up. Events: %1$d. Sessions: %2$d.', 'omobile' ), $events, $sessions ) );
	}

	/**
	 * Prints figures about the use of the app.
	 *
	 * ## OPTIONS
	 *
	 * [<report>]
	 * : summary (the default), dau, retention, top-screens, top-events, platform-split, version-distribution, avg-session-duration, crash-rate or releases.
	 *
	 * [--days=<days>]
	 * : The length of the period. 30 by default, and 90 for retention.
	 *
	 * [--from=<day>]
	 * : Its first day, such as 2030-01-31, in the site's time zone.
	 *
	 * [--to=<day>]
	 * : Its last day. Today by default.
	 *
	 * [--platform=<platform>]
	 * : ios, android or web.
	 *
	 * [--app-version=<version>]
	 * : One version of the app.
	 *
	 * [--limit=<number>]
	 * : How many screens or events; 10 by default.
	 *
	 * [--format=<format>]
	 * : How to print them.
	 * ---
	 * default: table
	 * options:
	 *   - table
	 *   - json
	 *   - csv
	 *   - yaml
	 * ---
	 *
	 * ## EXAMPLES
	 *
	 *     wp omobile analytics
	 *     wp omobile analytics dau --days=7 --platform=ios --format=csv
	 *
	 * @param list<string>         $args
	 * @param array<string, mixed> $flags
	 */
	public function analytics( array $args, array $flags ): void {
		$report = strtr( strtolower( $args[0] ?? 'summary' ), '_', '-' );
		$fields = array_combine( str_replace( '-', '_', array_keys( $flags ) ), $flags );

		list( $columns, $rows ) = Shell::attempt( fn(): array => $this->report( $report, $fields ) );

		if ( 'csv' === $flags['format'] ) {
			WP_CLI::line( rtrim( Csv::of( $columns, $rows ), "\n" ) );
		} elseif ( 'table' !== $flags['format'] ) {
			format_items( $flags['format'], $rows, $columns );
		} elseif ( 'summary' === $report ) {
			$as_row = static fn( string $figure ): array => compact( 'figure' ) + array( 'value' => self::cell( $rows[0][ $figure ] ) );
			format_items( 'table', array_map( $as_row, $columns ), array( 'figure', 'value' ) );
		} else {
			format_items( 'table', array_map( static fn( array $row ): array => array_map( array( self::class, 'cell' ), $row ), $rows ), $columns );
		}
	}

	/** An app's text must not steer the terminal. */
	private static function cell( int|float|string|null $value ): string {
		return (string) preg_replace( '/\p{Cc}/u', ' ', (string) ( $value ?? '-' ) );
	}

	/**
	 * @param array<string, mixed> $fields
	 * @return array{list<string>, list<array<string, int|float|string|null>>} The columns and the rows.
	 */
	private function report( string $report, array $fields ): array {
		$input   = Input::for_route( 'getTopEvents', $fields + ( 'retention' === $report ? array( 'days' => Retention::USUAL_DAYS ) : array() ) );
		$period  = Period::of( $input );
		$reports = array(
			'dau'                  => 'days',
			'retention'            => 'retention',
			'top-screens'          => 'screens',
			'top-events'           => 'events',
			'platform-split'       => 'platforms',
			'version-distribution' => 'versions',
			'releases'             => 'releases',
		);
		if ( isset( $reports[ $report ] ) ) {
			return $this->tables->get( $reports[ $report ], $period, $input['limit'] );
		}

		$totals = $this->activity->of( $period )['totals'];
		$row    = match ( $report ) {
			'avg-session-duration' => array( 'avg_session_seconds' => $totals['avg_session_seconds'] ),
			'crash-rate' => Activity::crash_rate( $totals ),
			'summary' => array(
				'from'    => $period->from,
				'to'      => $period->to,
				'devices' => $this->devices->of( $period )['devices'],
			) + $totals + $this->main_retention( $fields ),
			default => throw self::unknown_report( $report, array( 'summary', ...array_keys( $reports ), 'avg-session-duration', 'crash-rate' ) ),
		};

		return array( array_keys( $row ), array( $row ) );
	}

	/**
	 * @param array<string, mixed> $fields
	 * @return array<string, int|float|null> The shares that came back after a day, a week and a month.
	 */
	private function main_retention( array $fields ): array {
		$period    = Period::of( Input::for_route( 'getRetention', $fields + array( 'days' => Retention::USUAL_DAYS ) ) );
		$retention = $this->retention->of( $period );

		return array(
			'd1'  => $retention['d1'],
			'd7'  => $retention['d7'],
			'd30' => $retention['d30'],
		);
	}

	/** @param list<string> $known */
	private static function unknown_report( string $report, array $known ): Failure {
		/* translators: 1: what was typed, 2: a list of names. */
		$message = __( 'There is no report “%1$s”. The reports are: %2$s.', 'omobile' );

		return Failure::invalid( 'report', sprintf( $message, $report, implode( ', ', $known ) ) );
	}
}
