<?php

namespace OMobile\Tests\DailyLimits;

use OMobile\Tests\Telemetry\TelemetryTestCase;

final class DailyLimitsTest extends TelemetryTestCase {
	private static function numbered( $prefix, $count ) {
		return array_map( static fn( $number ) => "{$prefix}{$number}", range( 1, $count ) );
	}

	private function counts( $report ) {
		return array_column( $this->save( 'GET', "/analytics/{$report}", array( 'limit' => 1000 ) ), 'count', 'name' );
	}

	private function by_version( $figure ) {
		$sums = array();
		foreach ( $this->save( 'GET', '/analytics' )['releases'] as $release ) {
			$sums[ $release['app_version'] ] = ( $sums[ $release['app_version'] ] ?? 0 ) + $release[ $figure ];
		}

		return $sums;
	}

	private function reached() {
		return array_keys( array_filter( array_column( $this->save( 'GET', '/daily-limits' ), 'reached_on', 'kind' ) ) );
	}

	private function event_from( $app_version ) {
		return $this->send( $this->named( 'open' ), compact( 'app_version' ), wp_generate_uuid4() );
	}

	private function report( $message, $fields = array(), $bearer = null ) {
		return $this->app( 'POST', '/crashes/report', compact( 'message' ) + $fields, $bearer );
	}

	private function register( $install, $fields = array(), $bearer = null ) {
		return $this->app( 'POST', '/devices/register', $fields, $bearer, $install );
	}

	private function sentry( $type, $payload ) {
		$key = wp_parse_url( $this->save( 'GET', '/sentry-dsn' )['dsn'], PHP_URL_USER );
		$this->act_as( null );
		$body = "{}\n" . json_encode( compact( 'type' ) ) . "\n" . json_encode( $payload );

		return $this->rest( 'POST', '/omobile/v1/sentry/api/1/envelope', $body, array( 'X-Sentry-Auth' => "Sentry sentry_key={$key}" ) );
	}

	public function test_event_names_past_500_a_day_count_as_other_while_known_ones_go_on() {
		$this->travel( '2030-06-09T12:00:00Z' );
		$this->send( $this->named( 'purchase' ) );
		$this->travel( '2030-06-10T12:00:00Z' );
		$this->send( $this->named( ...self::numbered( '', 300 ) ) );
		$this->assertSame( array(), $this->reached() );

		$this->assertSame( 300, $this->send( $this->named( ...self::numbered( 'b', 300 ) ) )->body['accepted'] );
		$this->send( $this->named( 'purchase', 'Purchase', '7' ) );

		$counts = $this->counts( 'events' );
		$this->assertCount( 502, $counts );
		$this->assertSame( array( 101, 2, 2 ), array( $counts['other'], $counts['purchase'], $counts['7'] ) );
		$this->assertSame( array( 'event_names' ), $this->reached() );
		$this->roll_up();
		$this->assertSame( $counts, $this->counts( 'events' ) );

		$this->travel( '2030-06-11T00:00:00Z' );
		$this->send( $this->named( 'b300' ) );
		$this->assertSame( 1, $this->counts( 'events' )['b300'] );
		$this->assertSame( array( 'event_names' ), $this->reached() );
		$this->travel( '2030-06-17T00:00:00Z' );
		$this->assertSame( array(), $this->reached() );
	}

	public function test_screens_past_500_a_day_count_as_other() {
		$view = static fn( $screen ) => array(
			'name'       => 'screen_view',
			'properties' => compact( 'screen' ),
		);
		$this->send( array_map( $view, self::numbered( '/product/é%s🎉', 500 ) ) );
		$this->send( array_map( $view, array( 'Cart', 'Home', '/product/é%s🎉1' ) ) );

		$counts = $this->counts( 'screens' );
		$this->assertSame( array( 501, 2, 2 ), array( count( $counts ), $counts['other'], $counts['/product/é%s🎉1'] ) );
	}

	public function test_versions_past_200_a_day_count_as_other_by_every_way_in() {
		array_map( array( $this, 'event_from' ), self::numbered( '9.0.', 201 ) );
		$this->event_from( '9.0.1' );
		$this->session( 'start', array( 'app_version' => '9.1' ) );
		$this->report( 'Boom', array( 'app_version' => '9.2' ) );
		$release = array( 'release' => 'com.shop@9.3' );
		$this->sentry(
			'event',
			$release + array(
				'message' => 'Bang',
				'level'   => 'fatal',
			)
		);
		$this->sentry(
			'session',
			array(
				'sid'     => self::SESSION,
				'started' => time(),
				'attrs'   => $release,
			)
		);
		$this->sentry(
			'sessions',
			array(
				'aggregates' => array(
					array(
						'started' => time(),
						'exited'  => 5,
					),
				),
				'attrs'      => $release,
			)
		);

		$events = $this->by_version( 'events' );
		$this->assertSame( array( 201, 1, 2 ), array( count( $events ), $events['other'], $events['9.0.1'] ) );
		$this->assertSame( array( 7, 2 ), array( $this->by_version( 'sessions' )['other'], $this->by_version( 'crashes' )['other'] ) );
		$this->assertSame( array( 'versions' ), $this->reached() );
	}

	public function test_what_the_reports_had_before_there_were_limits_is_not_new() {
		global $wpdb;

		$this->send( json_decode( '[{"name":"screen_view","properties":{"screen":"Home"}}]' ), array( 'app_version' => '1.0' ) );
		$this->report( 'Boom', array( 'app_version' => '1.1' ) );
		$this->roll_up();
		$wpdb->query( "DELETE FROM {$wpdb->omobile_known_names}" );
		update_option( 'omobile_daily_names', 1 );
		update_option( 'omobile_daily_versions', 1 );
		$this->save( 'POST', '/app-versions', array( 'version' => '1.2' ) );

		foreach ( array( '1.0', '1.1', '1.2', '1.3' ) as $app_version ) {
			$this->send( json_decode( '[{"name":"screen_view","properties":{"screen":"Home"}}]' ), compact( 'app_version' ) );
		}

		$this->assertEquals(
			array(
				'1.0'   => 2,
				'1.1'   => 1,
				'1.2'   => 1,
				'other' => 1,
			),
			$this->by_version( 'events' )
		);
		$this->assertSame(
			array(
				'screen_view' => 5,
				'Home'        => 5,
			),
			$this->counts( 'events' ) + $this->counts( 'screens' )
		);
	}

	public function test_a_device_whose_version_counts_as_other_keeps_its_rules_segments_and_regressions() {
		update_option( 'omobile_daily_versions', 1 );
		$crash = $this->report( 'Boom', array( 'app_version' => '1.0' ) )->body['crash_id'];
		$this->save( 'PUT', "/crashes/{$crash}", array( 'status' => 'resolved' ) );
		$this->save(
			'POST',
			'/app-versions',
			array(
				'version'      => '3.0',
				'min_required' => '3.0',
			)
		);
		$segment = $this->save(
			'POST',
			'/segments',
			array(
				'name'  => 'Two',
				'rules' => array( 'min_app_version' => '2.0' ),
			)
		);

		$this->register(
			self::OTHER,
			array(
				'platform'    => 'ios',
				'app_version' => '1.0',
			)
		);
		$this->register(
			self::INSTALL,
			array(
				'platform'    => 'ios',
				'app_version' => '2.5',
			)
		);
		$this->send( $this->named( 'open' ) );
		$this->report( 'Boom' );

		$this->assertSame( 1, $this->by_version( 'events' )['other'] );
		$this->assertTrue( $this->config()->body['version_check']['force_update'] );
		$this->assertSame( array( '2.5' ), array_column( $this->save( 'GET', '/devices', array( 'segment_id' => $segment['id'] ) ), 'app_version' ) );
		$this->assertSame( 'open', $this->save( 'GET', "/crashes/{$crash}" )['status'] );
		$this->assertSame( '2.5', $this->save( 'GET', "/crashes/{$crash}/reports" )[0]['app_version'] );
	}

	public function test_new_kinds_of_crash_past_the_limit_share_one_group() {
		update_option( 'omobile_daily_crash_groups', 2 );

		$ids = array_map( fn( $message ) => $this->report( $message, array( 'id' => $message ) )->body['crash_id'], array( 'Aa', 'Bb', 'Cc', 'Dd' ) );

		$this->assertSame( $ids[0], $this->report( 'Aa' )->body['crash_id'] );
		$this->assertTrue( $this->report( 'Dd', array( 'id' => 'Dd' ) )->body['duplicate'] );
		$this->assertSame( array( 3, $ids[2] ), array( $this->rows_in( 'crashes' ), $ids[3] ) );
		$others = $this->save( 'GET', "/crashes/{$ids[2]}" );
		$this->assertSame( array( 'Other', 2 ), array( $others['error_type'], $others['count'] ) );
		$this->assertSame( array( 'Dd', 'Cc' ), array_column( $this->save( 'GET', "/crashes/{$ids[2]}/reports" ), 'message' ) );
		$this->assertSame( array( 'crash_groups' ), $this->reached() );
	}

	public function test_invented_platforms_count_as_other() {
		foreach ( array( ...self::numbered( 'os', 35 ), 'ios' ) as $platform ) {
			$this->report( 'Boom', compact( 'platform' ) );
		}

		$this->assertEqualsCanonicalizing( array( ...self::numbered( 'os', 10 ), 'ios', 'other' ), $this->save( 'GET', '/crashes' )[0]['platforms'] );
		$this->assertSame( 10 + 20 + 1, $this->rows_in( 'crash_reports', 'is_detailed = 1' ) );
	}

	public function test_past_the_limit_only_known_and_signed_in_devices_register() {
		update_option( 'omobile_daily_devices', 1 );
		$this->travel( '2030-06-10T23:55:00Z' );
		$late = wp_generate_uuid4();
		$this->register( self::OTHER );

		$refused = $this->register( $late );

		$this->assertFails( 429, 'omobile_daily_limit', $refused );
		$this->assertSame( '300', $refused->headers['Retry-After'] );
		$this->assertSame( 200, $this->register( self::OTHER, array( 'app_version' => '2.0' ) )->status );
		$this->assertSame( 200, $this->register( self::INSTALL, array(), $this->token() )->status );
		$this->assertSame( array( 2, array( 'devices' ) ), array( $this->rows_in( 'devices' ), $this->reached() ) );
		$this->travel( '2030-06-11T00:00:00Z' );
		$this->assertSame( 200, $this->register( $late )->status );
	}

	public function test_past_the_limit_of_records_signed_out_apps_wait_for_the_next_day() {
		$this->travel( '2030-06-10T12:00:00Z' );
		update_option( 'omobile_daily_records', 2 );
		$send_all = fn( $bearer = null ) => array(
			$this->send( $this->named( 'a' ), array(), self::INSTALL, $bearer )->status,
			$this->session( 'start', array(), self::INSTALL, $bearer )->status,
			$this->report( 'Boom', array(), $bearer )->status,
		);
		do_action( 'omobile_count_daily_records' );
		for ( $round = 0; $round < 2; $round++ ) {
			$this->assertSame( array( 200, 200, 200 ), $send_all() );
			do_action( 'omobile_count_daily_records' );
		}

		$this->assertSame( array( 429, 429, 429 ), $send_all() );
		$this->assertSame( 429, $this->sentry( 'event', array( 'message' => 'Bang' ) )->status );
		$this->assertSame(
			200,
			$this->sentry(
				'session',
				array(
					'sid'     => self::SESSION,
					'started' => self::$now,
				)
			)->status
		);
		$this->assertSame( 2, $this->rows_in( 'sessions' ) );
		$this->assertSame( array( 200, 200, 200 ), $send_all( $this->token() ) );
		$this->assertSame( array( 'events', 'sessions', 'crash_reports' ), $this->reached() );
		$this->travel( '2030-06-11T00:00:00Z' );
		$this->assertSame( array( 200, 200, 200 ), $send_all() );
	}

	public function test_known_names_cost_a_batch_one_query_and_a_crash_none() {
		$send_both = function () {
			$this->send( json_decode( '[{"name":"a"},{"name":"screen_view","properties":{"screen":"Home"}}]' ), array( 'app_version' => '1.0' ) );
			$this->report( 'Boom', array( 'app_version' => '1.0' ) );
		};
		$send_both();

		$this->assertCount( 1, preg_grep( '/known_names|omobile_daily_/', $this->queries_of( $send_both ) ) );
	}

	public function test_old_groups_and_devices_go_only_once_the_owner_has_set_it() {
		global $wpdb;

		$this->travel( time() - 200 * DAY_IN_SECONDS );
		foreach ( array( self::INSTALL, self::OTHER ) as $install ) {
			$this->register( $install );
			$this->send( $this->named( 'open' ), array(), $install );
		}
		$this->roll_up();
		$wpdb->update( $wpdb->omobile_devices, array( 'last_seen_at' => gmdate( 'Y-m-d H:i:s', self::$now ) ), array( 'install_id' => self::OTHER ) );
		$this->travel( time() );
		$this->report( 'Old', array( 'timestamp' => time() - 31 * DAY_IN_SECONDS ) );
		$this->report( 'Recent', array( 'timestamp' => time() - 29 * DAY_IN_SECONDS ) );
		$left = function () {
			array_map( 'do_action', array( 'omobile_prune_devices', 'omobile_prune_telemetry', 'omobile_prune_crash_reports' ) );

			return array_map( array( $this, 'rows_in' ), array( 'devices', 'active_days', 'crashes', 'crash_days', 'crash_reports' ) );
		};

		$this->assertSame( array( 2, 2, 2, 2, 2 ), $left() );
		update_option( 'omobile_device_days', 30 );
		update_option( 'omobile_crash_group_days', 30 );
		$this->assertSame( array( 1, 1, 1, 1, 1 ), $left() );
		$this->assertSame( self::INSTALL, $this->save( 'GET', '/devices' )[0]['install_id'] );
		$this->assertSame( 'Recent', $this->save( 'GET', '/crashes' )[0]['message'] );
	}
}
