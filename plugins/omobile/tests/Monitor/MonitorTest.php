<?php

namespace OMobile\Tests\Monitor;

use OMobile\Monitor\LogStore;
use OMobile\Monitor\Monitor;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Services;
use OMobile\Tests\AppTestCase;
use OMobile\Tests\Crashes\Dice;

/** What is logged, and when, is in the end-to-end tests: only a real HTTP request is. */
class MonitorTest extends AppTestCase {
	private $now;

	protected function setUp(): void {
		parent::setUp();
		$this->now = time();
	}

	/** Logs requests over the last 20 days, and returns them. */
	private function history() {
		Dice::seed( 1 );
		$requests = array();
		foreach ( range( 1, 1500 ) as $unused ) {
			$request = array(
				'method' => Dice::pick( array( 'GET', 'POST' ) ),
				'route'  => Dice::pick( array( '/omobile/v1/config', '/omobile/v1/admin/flags', '' ) ),
				'status' => Dice::pick( array( 200, 200, 200, 304, 400, 499, 500 ) ),
				'ms'     => Dice::below( Dice::pick( array( 100, 100, 1000, 20000 ) ) ),
				'at'     => $this->now - Dice::below( Dice::pick( array( 2, 30, 480 ) ) * HOUR_IN_SECONDS ),
			);
			Services::get( LogStore::class )->add( $request['method'], $request['route'], '/', $request['status'], '', $request['ms'], $request['at'] );
			$requests[] = $request;
		}

		return $requests;
	}

	private function figures( $hours, $traffic = 'all' ) {
		return Services::get( Monitor::class )->figures( $hours, $traffic, $this->now );
	}

	private function assertFiguresOf( $requests, $figures ) {
		$durations = array_column( $requests, 'ms' );
		sort( $durations );
		$count = static fn( $least ) => count( array_filter( $requests, static fn( $request ) => $request['status'] >= $least ) );
		// sprintf() rounds a tie to even, and the figures round it up.
		$at = static fn( $percent ) => $requests ? (int) (float) sprintf( '%.1e', $durations[ (int) ceil( $percent * count( $requests ) / 100 ) - 1 ] + 0.001 ) : null;

		$this->assertSame(
			array( count( $requests ), $count( 400 ) - $count( 500 ), $count( 500 ), $requests ? round( 100 * $count( 400 ) / count( $requests ), 2 ) : null, $at( 50 ), $at( 95 ) ),
			array_values( array_slice( $figures, -6 ) )
		);
	}

	public function test_each_figure_equals_one_computed_from_the_requests() {
		$all = $this->history();
		do_action( 'omobile_prune_api_log' );

		foreach ( array(
			1   => 60,
			24  => 3600,
			168 => 3600,
			720 => 3600,
		) as $hours => $unit ) {
			$from     = ( intdiv( $this->now, $unit ) + 1 ) * $unit - $hours * 3600;
			$requests = array_filter( $all, static fn( $request ) => $request['at'] >= $from );
			$figures  = $this->figures( $hours );

			$this->assertFiguresOf( $requests, $figures['total'] );
			$this->assertCount( 6, $figures['routes'] );
			foreach ( $figures['routes'] as $row ) {
				$this->assertFiguresOf( array_filter( $requests, static fn( $request ) => $request['method'] === $row['method'] && $request['route'] === $row['route'] ), $row );
			}
			$starts = array_map( 'strtotime', array_column( $figures['series'], 'starts_at' ) );
			foreach ( $figures['series'] as $index => $row ) {
				$this->assertFiguresOf( array_filter( $requests, static fn( $request ) => $request['at'] >= $starts[ $index ] && $request['at'] < ( $starts[ $index + 1 ] ?? PHP_INT_MAX ) ), $row );
			}
			$this->assertFiguresOf( array_filter( $requests, static fn( $request ) => ! str_contains( $request['route'], 'admin' ) ), $this->figures( $hours, 'app' )['total'] );
		}
	}

	public function test_the_figures_are_the_same_before_during_and_after_summing_up() {
		global $wpdb;

		$all    = $this->history();
		$before = $this->figures( 720 );

		// Each of these runs is out of time after one hour of the log.
		foreach ( range( 1, 3 ) as $unused ) {
			Services::get( Monitor::class )->sum_up_and_prune( new Deadline( 0 ) );
			$this->assertSame( $before, $this->figures( 720 ) );
		}
		$this->assertSame( '3', $wpdb->get_var( "SELECT COUNT(DISTINCT starts_at) FROM {$wpdb->omobile_api_hours}" ) );

		do_action( 'omobile_prune_api_log' );
		do_action( 'omobile_prune_api_log' );
		$this->assertSame( $before, $this->figures( 720 ) );
		$this->assertCount( (int) $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->omobile_api_log}" ), array_filter( $all, static fn( $request ) => $request['at'] >= time() - 14 * DAY_IN_SECONDS ) );
	}

	public function test_the_figures_of_a_long_log_read_few_rows() {
		global $wpdb;

		$wpdb->query( "INSERT INTO {$wpdb->omobile_api_log} (method, route, path, status, duration_ms, created_at) SELECT 'GET', '/omobile/v1/config', '', 200, seq % 90, UTC_TIMESTAMP() - INTERVAL 3 * 3600 + seq SECOND FROM seq_1_to_30000" );
		do_action( 'omobile_prune_api_log' );
		$rows_read = static fn() => array_sum( $wpdb->get_col( "SHOW SESSION STATUS LIKE 'Handler_read%'", 1 ) );
		$before    = $rows_read();

		$this->assertSame( 30000, $this->figures( 24 )['total']['requests'] );
		$this->assertLessThan( 200, $rows_read() - $before );
		$this->assertSame( '10000', $this->admin( 'GET', '/api-log' )->headers['X-WP-Total'] );
	}

	public function test_the_log_is_filtered() {
		$all   = $this->history();
		$total = fn( $query ) => (int) $this->admin( 'GET', '/api-log', $query )->headers['X-WP-Total'];

		$this->assertCount(
			$total(
				array(
					'outcome' => 'client_error',
					'traffic' => 'admin',
				)
			),
			array_filter( $all, static fn( $request ) => in_array( $request['status'], array( 400, 499 ), true ) && str_contains( $request['route'], 'admin' ) )
		);
		$this->assertCount(
			$total(
				array(
					'route'   => '',
					'method'  => 'post',
					'traffic' => 'app',
				)
			),
			array_filter( $all, static fn( $request ) => '' === $request['route'] && 'POST' === $request['method'] )
		);
	}
}
