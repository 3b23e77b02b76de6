<?php

namespace OMobile\Tests\Telemetry;

final class SessionsTest extends TelemetryTestCase {
	private const FIGURES = array( 'sessions', 'crashed_sessions', 'avg_session_seconds' );

	protected function setUp(): void {
		parent::setUp();
		$this->travel( '2030-06-10T12:00:00Z' );
	}

	private function at( $time, $session_id = self::SESSION ) {
		return compact( 'session_id' ) + array( 'timestamp' => "2030-06-10T{$time}Z" );
	}

	private function event_at( $time ) {
		$this->send( array( array( 'name' => 'a' ) + $this->at( $time ) ) );
	}

	public function test_a_retried_start_or_end_changes_nothing() {
		$this->session( 'start', $this->at( '11:00:00' ) );
		$this->session( 'start', $this->at( '11:00:30', strtoupper( self::SESSION ) ) );
		$ended = $this->session( 'end', $this->at( '11:02:00' ) )->body;

		$this->assertSame( array( self::SESSION, '2030-06-10T11:00:00Z', '2030-06-10T11:02:00Z', 120 ), array_values( $ended ) );
		$this->assertSame( $ended, $this->session( 'end', $this->at( '11:09:00' ) )->body );
		$this->assertSame( array( 1, 0, 120 ), $this->totals( ...self::FIGURES ) );
	}

	public function test_without_ids_the_server_makes_one_and_ends_the_latest() {
		$this->assertFails( 404, 'omobile_session_not_found', $this->session( 'end' ) );
		$this->assertFails( 400, 'omobile_session_id_invalid', $this->session( 'start', array( 'session_id' => 'undefined' ) ) );
		$this->session( 'start', $this->at( '10:00:00', null ) );
		$made = $this->session( 'start', $this->at( '11:59:00', null ) )->body['session_id'];

		$ended = $this->session( 'end' )->body;
		$this->assertSame( array( $made, 60 ), array( $ended['session_id'], $ended['duration_seconds'] ) );
	}

	public function test_another_install_cannot_end_or_crash_a_session() {
		$this->session( 'start', $this->at( '11:59:00' ) );
		$this->session( 'end', $this->at( '11:59:30' ), self::OTHER );
		$this->crash( array( 'install_id' => self::OTHER ) + $this->at( '11:59:30' ) );

		$this->assertSame( array( 1, 0, null ), $this->totals( ...self::FIGURES ) );
	}

	public function test_one_that_is_never_ended_closes_at_its_last_event_until_more_is_known() {
		$this->session( 'start', $this->at( '11:00:00' ) );
		$this->event_at( '11:31:00' );
		$this->roll_up();
		$this->assertSame( array( 1, 0, null ), $this->totals( ...self::FIGURES ), 'Silent for 29 minutes.' );

		$this->travel( '2030-06-10T14:00:00Z' );
		$this->roll_up();
		$this->assertSame( array( 1, 0, 31 * 60 ), $this->totals( ...self::FIGURES ) );

		$this->event_at( '11:40:00' );
		$this->roll_up();
		$this->assertSame( array( 1, 0, 40 * 60 ), $this->totals( ...self::FIGURES ) );

		$this->session( 'end', $this->at( '11:35:00' ) );
		$this->assertSame( array( 1, 0, 35 * 60 ), $this->totals( ...self::FIGURES ) );
	}

	public function test_one_that_closes_without_a_sign_of_life_stays_out_of_the_mean() {
		$this->session( 'start', $this->at( '09:00:00' ) );
		$this->roll_up();

		$this->assertSame( 1, $this->rows_in( 'sessions', "ended_at = '2030-06-10 09:00:00'" ) );
		$this->assertSame( array( 1, 0, null ), $this->totals( ...self::FIGURES ) );
	}

	public function test_a_wrong_clock_cannot_make_a_length_negative_or_endless() {
		$this->session( 'start', $this->at( '11:00:00' ) );
		$this->assertSame( 0, $this->session( 'end', $this->at( '10:00:00' ) )->body['duration_seconds'] );

		$this->session( 'start', array( 'timestamp' => '2030-06-01' ), self::OTHER );
		$this->assertSame( DAY_IN_SECONDS, $this->session( 'end', array(), self::OTHER )->body['duration_seconds'] );
	}

	public function test_only_a_fatal_crash_marks_the_session_that_it_happened_in() {
		$this->session( 'start', $this->at( '10:00:00', null ) );
		$this->session( 'end', $this->at( '10:01:00', null ) );
		$this->session( 'start', $this->at( '11:00:00', null ) );
		$this->session( 'start', $this->at( '11:59:00', null ) );

		$this->crash( array( 'fatal' => false ) );
		$this->crash( array( 'install_id' => '' ) );
		$this->crash( array( 'occurred_at' => '2030-06-10 10:30:00' ) );
		$this->assertSame( array( 3, 0, 60 ), $this->totals( ...self::FIGURES ) );

		$this->crash( array( 'occurred_at' => '2030-06-10 11:03:00' ) );
		$this->crash( array( 'occurred_at' => '2030-06-10 11:03:00' ) );
		$this->assertSame( array( 3, 1, 120 ), $this->totals( ...self::FIGURES ) );
	}

	public function test_a_request_that_gets_in_between_is_not_overwritten() {
		$this->session( 'start', $this->at( '11:50:00' ) );
		$rival = function ( $sql ) use ( &$rival ) {
			if ( preg_match( '/^UPDATE \S*omobile_sessions/', $sql ) ) {
				remove_filter( 'query', $rival );
				$this->crash( array( 'session_id' => self::SESSION ) );
			}

			return $sql;
		};
		add_filter( 'query', $rival );

		$this->assertSame( 200, $this->session( 'end', $this->at( '12:00:00' ) )->status );
		$this->assertSame( array( 1, 1, 600 ), $this->totals( ...self::FIGURES ) );
	}

	public function test_sentry_updates_of_one_session_count_once_under_its_release() {
		$_SERVER['HTTP_USER_AGENT'] = 'sentry.java.android.react-native/7.22.0';

		$update = fn( $fields ) => do_action( 'omobile_sentry_session', 'session', $fields + json_decode( '{"sid":"11111111222243338444555555555555","started":"2030-06-10T11:00:00.123Z","attrs":{"release":"com.example.app@2.1.0+45"}}', true ) );
		$update( array( 'status' => 'ok' ) );
		$this->roll_up();
		$update( json_decode( '{"status":"crashed","duration":41.7}', true ) );
		$update( array( 'status' => 'ok' ) );

		$release = $this->save( 'GET', '/analytics' )['releases'];
		$this->assertSame( array( array( 'android', '2.1.0', 1, 1, 0, 42, 0, 0 ) ), array_map( 'array_values', $release ) );
	}

	public function test_a_sentry_session_makes_only_a_registered_install_active() {
		$this->app( 'POST', '/devices/register', array( 'platform' => 'ios' ) );
		foreach ( array( self::INSTALL, self::OTHER ) as $did ) {
			do_action(
				'omobile_sentry_session',
				'session',
				compact( 'did' ) + array(
					'sid'     => wp_generate_uuid4(),
					'started' => self::$now,
				)
			);
		}

		$this->assertSame( array( 2, 1 ), $this->totals( 'sessions', 'new_devices' ) );
	}

	public function test_sentry_aggregates_add_up_and_nonsense_is_dropped() {
		$receive = fn( $type, $json ) => do_action( 'omobile_sentry_session', $type, json_decode( $json, true ) );
		$receive( 'sessions', '{"attrs":{"release":"3.0"},"aggregates":[{"started":"2030-06-10T11:00:00Z","exited":7,"errored":1,"crashed":2},{"started":"2030-06-09T11:00:00Z","exited":-5,"abnormal":1,"crashed":[]},{"exited":9},4]}' );
		foreach ( array( '{}', '{"sid":[],"started":{}}', '{"sid":"x","started":"2030-06-10"}', '{"attrs":"x","aggregates":"y"}', '{"attrs":{"release":{}},"aggregates":[{"started":[],"exited":1}]}' ) as $nonsense ) {
			$receive( 'session', $nonsense );
			$receive( 'sessions', $nonsense );
		}

		$this->assertSame( array( 11, 2, null ), $this->totals( ...self::FIGURES ) );
	}
}
