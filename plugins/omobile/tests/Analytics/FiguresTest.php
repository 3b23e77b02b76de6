<?php

namespace OMobile\Tests\Analytics;

use OMobile\Runtime\Deadline;
use OMobile\Runtime\Services;
use OMobile\Telemetry\Sessions;
use OMobile\Tests\Telemetry\TelemetryTestCase;
use OMobile_Analytics;
use PHPUnit\Framework\Attributes\DataProvider;

final class FiguresTest extends TelemetryTestCase {
	private const DAYS = 40;

	public static function zones() {
		return array(
			'clocks go back in New York'    => array( 'America/New_York', '2030-10-10' ),
			'clocks go forward in Adelaide' => array( 'Australia/Adelaide', '2030-09-10' ),
		);
	}

	/** Messages arrive up to days late, out of order and twice, with roll-ups and pruning in between. */
	private function live_through( History $history ) {
		global $wpdb;

		$messages = array();
		foreach ( $history->visits as $visit ) {
			$release = array_intersect_key( $visit, array_flip( array( 'platform', 'app_version', 'session_id' ) ) );
			$sends   = array( fn() => $this->session( 'start', $release + array( 'timestamp' => $visit['start'] ), $visit['install'] ) );
			if ( $visit['events'] ) {
				$sends[] = fn() => $this->send( $visit['events'], $release, $visit['install'] );
			}
			if ( $visit['crashed'] ) {
				$sends[] = fn() => $this->report_crash( $visit, $history );
			} elseif ( $visit['end'] ) {
				$sends[] = fn() => $this->session( 'end', $release + array( 'timestamp' => $visit['end'] ), $visit['install'] );
			}
			foreach ( $sends as $send ) {
				$messages[] = array( $visit['start'] + 1000 + ( mt_rand( 0, 2 ) ? mt_rand( 0, 60 ) : mt_rand( 0, 5 * DAY_IN_SECONDS ) ), $send, mt_rand( 0, 9 ) ? 1 : 2 );
			}
		}
		usort( $messages, fn( $a, $b ) => $a[0] <=> $b[0] );

		$end = max( array_column( $history->visits, 'start' ) ) + HOUR_IN_SECONDS;
		foreach ( $messages as $number => list( $arrival, $send, $times ) ) {
			$this->travel( min( $end, $arrival ) );
			for ( $time = 0; $time < $times; $time++ ) {
				$send();
			}
			if ( 0 === $number % 7 && $number < count( $messages ) - 60 ) {
				$this->roll_up();
				$this->prune();
				$wpdb->query( "DELETE FROM {$wpdb->omobile_rate_limits}" );
			}
		}
		$this->travel( $end );
	}

	private function report_crash( $visit, History $history ) {
		global $wpdb;

		$wpdb->query( $wpdb->prepare( "INSERT IGNORE INTO {$wpdb->omobile_crash_days} (crash_id, date, platform, app_version, count, fatal_count) VALUES (%d, %s, %s, %s, 3, 1)", substr( $visit['session_id'], -12 ), $history->day_of( $visit['end'] ), $visit['platform'], $visit['app_version'] ) );
		$this->crash(
			array(
				'install_id'  => $visit['install'],
				'session_id'  => $visit['session_id'],
				'occurred_at' => gmdate( 'Y-m-d H:i:s', $visit['end'] ),
			)
		);
	}

	/** Unlike assertEquals(), it tells null from 0; unlike assertSame(), it takes 50 for 50.0. */
	private function assertFigures( $expected, $actual, $message = '' ) {
		$plain = static function ( $value ) use ( &$plain ) {
			return is_array( $value ) && ksort( $value ) ? array_map( $plain, $value ) : ( is_int( $value ) ? (float) $value : $value );
		};

		$this->assertSame( $plain( $expected ), $plain( $actual ), $message );
	}

	private function assertReports( History $history, $today, $stage ) {
		$queries = array(
			array( -59, 0, array() ),
			array( -20, -9, array( 'platform' => 'android' ) ),
			array( -45, 0, array( 'app_version' => '2.10' ) ),
			array( 0, 0, wp_parse_args( 'platform=ios&app_version=2.9' ) ),
		);
		foreach ( $queries as list( $first, $last, $filter ) ) {
			$from     = $history->later( $today, $first );
			$to       = $history->later( $today, $last );
			$query    = compact( 'from', 'to' ) + $filter;
			$get      = fn( $report ) => $this->save( 'GET', "/analytics{$report}", $query );
			$activity = $get( '' );

			$this->assertFigures( $history->days( $from, $to, $filter ), $activity['days'], $stage );
			$this->assertFigures( $history->totals( $from, $to, $filter ), $activity['totals'], $stage );
			$this->assertFigures( $history->totals( $history->later( $from, $first - $last - 1 ), $history->later( $from, -1 ), $filter ), $activity['previous'], $stage );
			$this->assertFigures( $history->retention( $from, $to, $filter, $today ), $get( '/retention' ), $stage );
			$this->assertFigures( $history->top( 'events', $from, $to, $filter ), $get( '/events' ), $stage );
			$this->assertFigures( $history->top( 'screens', $from, $to, $filter ), $get( '/screens' ), $stage );
		}

		$month    = $history->later( $today, -29 );
		$releases = array_map( 'wp_parse_args', array( 'platform=android&app_version=2.10', 'platform=ios&app_version=2.10', 'platform=android&app_version=2.9', 'platform=ios&app_version=2.9' ) );
		$this->assertFigures( array_map( fn( $release ) => $release + $history->figures( $month, $today, $release ), $releases ), $this->save( 'GET', '/analytics' )['releases'], $stage );

		$totals = $history->totals( $month, $today, array() );
		$this->assertFigures( array_map( fn( $day ) => array_slice( $day, 0, 2 ), $history->days( $history->later( $today, -6 ), $today, array() ) ), OMobile_Analytics::dau( 7 ), $stage );
		$this->assertFigures( $history->retention( $history->later( $today, -89 ), $today, array(), $today ), OMobile_Analytics::retention(), $stage );
		$this->assertFigures( array_slice( $history->top( 'screens', $month, $today, array() ), 0, 2 ), OMobile_Analytics::top_screens( 2 ), $stage );
		$this->assertFigures( array_slice( $history->top( 'events', $month, $today, array() ), 0, 3 ), OMobile_Analytics::top_events( 3 ), $stage );
		$this->assertFigures( $totals['avg_session_seconds'], OMobile_Analytics::avg_session_duration(), $stage );
		$this->assertFigures( array_combine( array( 'rate_pct', 'crashes', 'sessions' ), array( $totals['crash_rate_pct'], $totals['crashes'], $totals['sessions'] ) ), OMobile_Analytics::crash_rate(), $stage );
		$this->assertFigures( $totals, $this->save( 'GET', '/dashboard' )['activity']['totals'], $stage );
	}

	#[DataProvider( 'zones' )]
	public function test_every_figure_equals_one_computed_independently( $zone, $first_day ) {
		update_option( 'timezone_string', $zone );
		update_option( 'omobile_event_days', 7 );
		$history = new History( $zone, $first_day, self::DAYS, 14 );
		$this->live_through( $history );
		$today = $history->day_of( self::$now );
		$this->assertGreaterThan( 0, $history->figures( $first_day, $today, array() )['crashes'] );

		Services::get( Sessions::class )->close_silent( new Deadline() );
		$this->assertGreaterThan( 10, $this->rows_in( 'telemetry', 'rolled_up = 0' ) );
		$this->assertReports( $history, $today, 'Before the roll-up.' );

		$this->roll_up();
		$this->roll_up();
		$this->assertSame( 0, $this->rows_in( 'telemetry', 'rolled_up = 0' ) );
		$this->assertReports( $history, $today, 'After it.' );

		$this->travel( self::$now + 10 * DAY_IN_SECONDS );
		$this->prune();
		$this->roll_up();
		$this->assertSame( 0, $this->rows_in( 'telemetry' ) + $this->rows_in( 'sessions' ) );
		$this->assertReports( $history, $history->day_of( self::$now ), 'After pruning.' );
	}

	public function test_a_cohort_too_young_to_measure_is_unknown_not_zero() {
		$this->travel( '2030-06-10T12:00:00Z' );
		$this->send( $this->named( 'a' ) );
		$day_one = function ( $now ) {
			$this->travel( $now );
			$retention = OMobile_Analytics::retention();

			return array( $retention['d1'], $retention['cohorts'][0]['d1'], $retention['d2'] );
		};

		$this->assertSame( array( null, null, null ), $day_one( '2030-06-11T23:59:59Z' ) );
		$this->assertSame( array( 0.0, 0.0, null ), $day_one( '2030-06-12T00:00:00Z' ) );
	}

	public function test_a_site_without_data_has_unknown_figures() {
		$this->assertSame( array( null, 0, 0 ), array_values( OMobile_Analytics::crash_rate() ) );
		$this->assertSame( array( null, null, array(), array() ), array( OMobile_Analytics::avg_session_duration(), OMobile_Analytics::retention()['d1'], OMobile_Analytics::top_events(), OMobile_Analytics::platform_split() ) );
		$this->assertSame( array( 0 ), array_column( OMobile_Analytics::dau( 0 ), 'active_devices' ) );
	}

	public function test_devices_are_split_by_what_they_run_now() {
		foreach ( array( 'ios 2.1', 'ios 2.10', 'android 2.10', 'ios 3' ) as $release ) {
			$install = wp_generate_uuid4();
			$this->app( 'POST', '/devices/register', array( 'app_version' => '1.0' ), null, $install );
			$this->app( 'POST', '/devices/register', array_combine( array( 'platform', 'app_version' ), explode( ' ', $release ) ), null, $install );
		}

		$this->assertSame( array( array( 'ios', 3 ), array( 'android', 1 ) ), array_map( 'array_values', OMobile_Analytics::platform_split() ) );
		$this->assertSame( array( array( '2.10', 2 ), array( '2.1', 1 ), array( '3', 1 ) ), array_map( 'array_values', OMobile_Analytics::version_distribution() ) );
		$this->assertSame( 1, $this->save( 'GET', '/analytics/devices', array( 'platform' => 'android' ) )['devices'] );
	}

	public function test_a_period_that_cannot_be_says_why() {
		$this->travel( '2030-06-10T12:00:00Z' );
		foreach ( array( 'from=2030-02-30', 'to=June', 'from=2030-06-11', 'from=2030-06-02&to=2030-06-01', 'from=2020-01-01', 'days=0' ) as $query ) {
			$this->assertFails( 400, 'rest_invalid_param', $this->admin( 'GET', '/analytics', wp_parse_args( $query ) ) );
		}
		$this->assertCount( 2, $this->save( 'GET', '/analytics', wp_parse_args( 'from=2030-06-09&to=2031-01-01' ) )['days'] );
	}

	public function test_a_csv_file_has_no_live_formula() {
		$this->send( $this->named( '=1+1', '+a', '-a', '@a', '＝a', 'a;=b', 'a,"b"', 'a-b' ) );

		$lines = explode( "\r\n", $this->save( 'GET', '/analytics/export', array( 'table' => 'events' ) )['csv'] );

		$this->assertSame( array( 'name,count', "'+a,1", "'-a,1", "'=1+1,1", "'@a,1", '"a,""b""",1', 'a-b,1', "\"a;'=b\",1", "'＝a,1", '' ), $lines );
	}

	public function test_each_table_exports_what_its_report_shows() {
		$this->travel( '2030-06-10T12:00:00Z' );
		$this->app( 'POST', '/devices/register', '{"platform":"ios","app_version":"1.0"}' );
		$this->send( json_decode( '[{"name":"screen_view","properties":{"screen":"Home"}}]' ) );
		$rows = array(
			'days'      => '2030-06-10,1,1,0,0,,,0,1',
			'releases'  => 'ios,1.0,0,0,,,0,1',
			'retention' => '2030-06-10,1,,,,,,,,,',
			'screens'   => 'Home,1',
			'platforms' => 'ios,1',
			'versions'  => '1.0,1',
		);

		foreach ( $rows as $table => $row ) {
			$this->assertSame( $row, explode( "\r\n", $this->save( 'GET', '/analytics/export', compact( 'table' ) + array( 'days' => 1 ) )['csv'] )[1] );
		}
	}
}
