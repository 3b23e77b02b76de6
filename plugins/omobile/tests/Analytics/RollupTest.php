<?php

namespace OMobile\Tests\Analytics;

use OMobile\Analytics\DemoTotals;
use OMobile\Analytics\Rollup;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Services;
use OMobile\Telemetry\DemoHistory;
use OMobile\Tests\Telemetry\TelemetryTestCase;
use RuntimeException;

final class RollupTest extends TelemetryTestCase {
	private function reports() {
		return array_map( fn( $report ) => $this->save( 'GET', "/analytics{$report}", array( 'days' => 200 ) ), array( '', '/retention', '/events', '/screens' ) );
	}

	private function view_on( $timestamp ) {
		return $this->send( array( compact( 'timestamp' ) + json_decode( '{"name":"screen_view","properties":{"screen":"Home"}}', true ) ) );
	}

	private function cohorts() {
		return array_map( fn( $cohort ) => "{$cohort['date']}: {$cohort['devices']}, {$cohort['d1']}, {$cohort['d2']}", $this->reports()[1]['cohorts'] );
	}

	public function test_a_roll_up_that_loses_its_connection_at_any_query_changes_no_figure() {
		global $wpdb;

		$this->travel( '2030-06-10T12:00:00Z' );
		$stops = 0;
		do {
			$install = wp_generate_uuid4();
			$this->view_on( '2030-06-08' );
			$this->session( 'start', array( 'timestamp' => '2030-06-07' ), $install );
			$this->session( 'end', array(), $install );
			$before = $this->reports();

			// As when the process is killed, no ROLLBACK reaches the server.
			$left = $stops++;
			$kill = static function ( $sql ) use ( &$left, $wpdb ) {
				if ( 0 === $left-- ) {
					$wpdb->close();
					$wpdb->db_connect();
					throw new RuntimeException( 'Killed.' );
				}

				return $sql;
			};
			add_filter( 'query', $kill );
			try {
				$done = Services::get( Rollup::class )->run( new Deadline() )['done'];
			} catch ( RuntimeException $killed ) {
				$done = false;
			}
			remove_filter( 'query', $kill );

			$this->assertSame( $before, $this->reports(), "Killed at query {$stops}." );
			$this->roll_up();
			$this->assertSame( $before, $this->reports(), "Resumed after query {$stops}." );
		} while ( ! $done );

		$this->assertGreaterThan( 20, $stops );
		$this->assertSame( (string) $stops, $wpdb->get_var( "SELECT event_count FROM {$wpdb->omobile_telemetry_rollup}" ) );
	}

	public function test_a_backlog_is_rolled_up_and_pruned_in_batches() {
		for ( $batch = 0; $batch < 5; $batch++ ) {
			$this->send( $this->named( ...array_fill( 0, 500, 'a' ) ) );
		}

		$step = static fn() => array_values( Services::get( Rollup::class )->run( new Deadline( 0 ) ) );
		$this->assertSame( array( array( 900, 0, false ), array( 900, 0, false ) ), array( $step(), $step() ) );
		$this->travel( time() + 29 * DAY_IN_SECONDS );
		$this->prune();
		$this->assertSame( 2500, $this->rows_in( 'telemetry' ) );

		$this->travel( time() + 31 * DAY_IN_SECONDS );
		$this->assertCount( 2, preg_grep( '/^DELETE FROM \S+_telemetry /', $this->queries_of( fn() => $this->prune() ) ) );
		$this->assertSame( 700, $this->rows_in( 'telemetry' ), 'What is not counted yet stays.' );
		$this->roll_up();
		$this->assertSame( 2500, $this->reports()[0]['totals']['events'] );
	}

	public function test_a_late_event_adds_to_a_pruned_day_and_can_move_a_device_to_an_earlier_cohort() {
		$this->travel( '2030-06-10T12:00:00Z' );
		$this->view_on( '2030-06-09' );
		$this->view_on( '2030-06-10' );
		$this->roll_up();
		$this->travel( '2030-08-01T12:00:00Z' );
		$this->prune();
		$this->assertSame( array( 0, array( '2030-06-09: 1, 100, 0' ) ), array( $this->rows_in( 'telemetry' ), $this->cohorts() ) );

		$this->view_on( '2030-06-10' );
		$this->view_on( '2030-06-07' );
		$before = $this->reports();
		$this->roll_up();

		$this->assertSame( $before, $this->reports() );
		$this->assertSame( array( '2030-06-07: 1, 0, 100' ), $this->cohorts() );
		$day = array_column( $before[0]['days'], null, 'date' )['2030-06-10'];
		$this->assertSame( array( 1, 2 ), array( $day['active_devices'], $day['events'] ) );
	}

	public function test_a_device_that_comes_back_after_months_is_not_new() {
		$this->travel( '2030-06-10T12:00:00Z' );
		array_map( array( $this, 'view_on' ), array( '2030-06-08', '2030-06-09', '2030-06-10' ) );
		$this->roll_up();
		$this->travel( '2030-10-10T12:00:00Z' );
		$this->prune();
		$this->assertSame( 1, $this->rows_in( 'active_days' ) );

		$this->view_on( null );
		$this->roll_up();

		$this->assertSame( array( '2030-06-08: 1, 100, 100' ), $this->cohorts() );
	}

	public function test_reports_read_no_raw_row_that_was_rolled_up() {
		global $wpdb;

		for ( $batch = 0; $batch < 6; $batch++ ) {
			$this->send( $this->named( ...array_fill( 0, 500, 'a' ) ) );
		}
		$this->roll_up();
		$rows_read = static fn() => array_sum( $wpdb->get_col( "SHOW SESSION STATUS LIKE 'Handler_read%'", 1 ) );

		$before = $rows_read();
		$this->save( 'GET', '/dashboard' );
		$this->reports();

		$this->assertLessThan( 1000, $rows_read() - $before );
	}

	public function test_the_demo_fills_every_chart_and_leaves_real_figures_as_they_were() {
		$this->view_on( null );
		$real    = $this->reports();
		$devices = array_map( fn( $number ) => array_combine( array( 'install_id', 'platform', 'app_version', 'os_version' ), array( wp_generate_uuid4(), $number % 2 ? 'ios' : 'android', '0.0.1', '14' ) ), range( 1, 20 ) );
		$demo    = Services::get( DemoHistory::class );
		$clear   = function () use ( $demo ) {
			$demo->clear();
			Services::get( DemoTotals::class )->clear();
		};
		$seed    = function () use ( $demo, $devices, $clear ) {
			$clear();
			$demo->seed( $devices );
			Services::get( Rollup::class )->demo();
		};

		$seed();
		$seed();
		list($activity, $retention, $events, $screens) = $this->reports();

		$this->assertSame( 21, $activity['totals']['new_devices'] );
		$this->assertGreaterThan( 0, min( array_column( array_slice( $activity['days'], -30, 29 ), 'active_devices' ) ) );
		$this->assertGreaterThan( 0, min( $activity['totals']['crashed_sessions'], $retention['d1'], $retention['d30'] ) );
		$this->assertSame( array( 5, 5 ), array( count( $events ), count( $screens ) ) );
		$this->assertSame( array( 1, 0 ), array( $this->rows_in( 'telemetry', 'rolled_up = 0' ), $this->rows_in( 'telemetry', 'rolled_up = 0 AND is_demo = 1' ) ) );

		$clear();
		$this->assertSame( $real, $this->reports() );
	}
}
