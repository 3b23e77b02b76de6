<?php

namespace OMobile\Tests\Analytics;

use OMobile\Tests\Telemetry\TelemetryTestCase;

/** A database that filled up before there were daily limits. */
final class FloodedSiteTest extends TelemetryTestCase {
	private const MOST_BYTES = 8 * MB_IN_BYTES;

	private function in_level_memory( $route, $input = array() ) {
		global $wpdb;

		$wpdb->flush();
		// PHP before 8.2 cannot forget an earlier peak, so there only a new one counts.
		if ( function_exists( 'memory_reset_peak_usage' ) ) {
			memory_reset_peak_usage();
		}
		$before = memory_get_peak_usage();
		$body   = $this->save( 'GET', $route, $input );
		$this->assertLessThan( self::MOST_BYTES, memory_get_peak_usage() - $before, $route );

		return $body;
	}

	public function test_reports_sum_2400_versions_in_level_memory_and_lose_no_count() {
		global $wpdb;

		$wpdb->query(
			"INSERT INTO {$wpdb->omobile_activity_rollup} (date, platform, app_version, active_devices, events)
			SELECT UTC_DATE() - INTERVAL days.seq DAY, 'ios', CONCAT('9.', versions.seq), 1, 2 FROM seq_0_to_9 days, seq_1_to_2400 versions"
		);
		$wpdb->query( "INSERT INTO {$wpdb->omobile_activity_rollup} (date, platform, app_version, sessions) VALUES (UTC_DATE(), 'ios', '1.0', 50)" );
		$wpdb->query(
			"INSERT INTO {$wpdb->omobile_devices} (install_id, platform, app_version, created_at, last_seen_at)
			SELECT seq, 'ios', IF(seq <= 3, '1.0', CONCAT('9.', seq)), NOW(), NOW() FROM seq_1_to_20000"
		);

		$dashboard = $this->in_level_memory( '/dashboard' );

		$releases = $dashboard['activity']['releases'];
		$this->assertSame( array( 501, 'other' ), array( count( $releases ), end( $releases )['app_version'] ) );
		$this->assertSame( array( 48000, 48000 ), array( $dashboard['activity']['totals']['events'], array_sum( array_column( $releases, 'events' ) ) ) );
		$this->assertSame( 50, array_column( $releases, 'sessions', 'app_version' )['1.0'] );
		$versions = array_column( $dashboard['devices']['versions'], 'devices', 'app_version' );
		$this->assertSame( array( 201, 3, 20000 ), array( count( $versions ), $versions['1.0'], array_sum( $versions ) ) );

		$this->assertSame( 20, $this->in_level_memory( '/analytics', array( 'app_version' => '9.999' ) )['totals']['events'] );
		foreach ( array( 'days', 'releases', 'versions', 'platforms' ) as $table ) {
			$this->in_level_memory( '/analytics/export', compact( 'table' ) );
		}
	}

	public function test_the_crash_list_stays_in_level_memory() {
		global $wpdb;

		$id = $this->app( 'POST', '/crashes/report', array( 'message' => 'Boom' ) )->body['crash_id'];
		$wpdb->query(
			$wpdb->prepare(
				"INSERT INTO {$wpdb->omobile_crash_days} (crash_id, date, platform, app_version, count, fatal_count)
				SELECT %d, UTC_DATE(), 'ios', CONCAT('9.', seq), IF(seq = 777, 5, 1), 1 FROM seq_1_to_20000",
				$id
			)
		);

		$this->assertContains( '9.777', $this->in_level_memory( '/crashes' )[0]['app_versions'] );
		$this->assertSame( 20001, $this->in_level_memory( '/dashboard' )['activity']['totals']['crashes'] );
		$this->in_level_memory( '/crashes/summary' );
		$this->in_level_memory( "/crashes/{$id}" );
	}

	public function test_the_api_monitor_stays_in_level_memory() {
		global $wpdb;

		$wpdb->query(
			"INSERT INTO {$wpdb->omobile_api_hours} (starts_at, method, route, client_errors, server_errors, durations)
			SELECT UTC_DATE() - INTERVAL hours.seq HOUR, 'GET', CONCAT('/r', routes.seq), 0, 0, '{\"20\":1}' FROM seq_201_to_600 hours, seq_1_to_50 routes"
		);
		$wpdb->query(
			"INSERT INTO {$wpdb->omobile_api_log} (method, route, path, status, duration_ms, created_at)
			SELECT 'GET', '/r1', '/r1', 200, durations.seq, UTC_DATE() - INTERVAL hours.seq HOUR FROM seq_1_to_100 hours, seq_1_to_200 durations"
		);

		$this->assertSame( 40000, $this->in_level_memory( '/api-monitor', array( 'hours' => 720 ) )['total']['requests'] );
	}
}
