<?php

namespace OMobile\Tests\Telemetry;

final class EventsTest extends TelemetryTestCase {
	private function stream( $filter = array() ) {
		return $this->save( 'GET', '/telemetry', $filter );
	}

	public function test_one_bad_event_does_not_lose_its_batch() {
		$deep  = str_repeat( '{"a":', 40 ) . '1' . str_repeat( '}', 40 );
		$large = str_repeat( 'x', 8192 );
		$long  = str_repeat( 'é', 101 );
		$cases = array(
			'{"name":"first"}'                            => null,
			'"text"'                                      => 'event_invalid',
			'null'                                        => 'event_invalid',
			'{}'                                          => 'event_name_invalid',
			'{"name":"  "}'                               => 'event_name_invalid',
			'{"name":["a"]}'                              => 'event_name_invalid',
			'{"name":"a\u0000b"}'                         => 'event_name_invalid',
			"{\"name\":\"{$long}\"}"                      => 'event_name_invalid',
			'{"name":"a","id":{}}'                        => 'event_id_invalid',
			'{"name":"a","properties":[1]}'               => 'event_properties_invalid',
			'{"name":"screen_view","properties":"Home"}'  => 'event_properties_invalid',
			"{\"name\":\"a\",\"properties\":{$deep}}"     => 'event_properties_too_large',
			"{\"name\":\"a\",\"properties\":{\"b\":\"{$large}\"}}" => 'event_properties_too_large',
			'{"name":"a","timestamp":"yesterday"}'        => 'timestamp_invalid',
			'{"name":"a","timestamp":true}'               => 'timestamp_invalid',
			'{"name":"a","timestamp":0}'                  => 'timestamp_too_old',
			'{"name":"a","session_id":7}'                 => 'session_id_invalid',
			'{"name":" last ","id":null,"properties":[]}' => null,
		);

		$reply = $this->app( 'POST', '/telemetry/events', '{"events":[' . implode( ',', array_keys( $cases ) ) . ']}' )->body;

		$this->assertSame( array( 2, 0 ), array( $reply['accepted'], $reply['duplicates'] ) );
		$this->assertSame( array_map( fn( $code ) => "omobile_{$code}", array_filter( array_values( $cases ) ) ), array_column( $reply['rejected'], 'code', 'index' ) );
		$this->assertSame( array( 'last', 'first' ), array_column( $this->stream(), 'name' ) );
	}

	public function test_a_retried_batch_counts_once_on_each_install() {
		$batch = json_decode( '[{"name":"a","id":"x"},{"name":"a","id":"X"},{"name":"a","id":7},{"name":"a","id":"7"}]' );
		$count = fn( $install ) => array_slice( array_values( $this->send( $batch, array(), $install )->body ), 0, 2 );

		$this->assertSame( array( 3, 1 ), $count( self::INSTALL ) );
		$this->roll_up();
		$this->assertSame( array( 0, 4 ), $count( self::INSTALL ) );
		$this->assertSame( array( 3, 1 ), $count( self::OTHER ) );
		$this->assertSame( array( 6 ), $this->totals( 'events' ) );
	}

	public function test_text_and_properties_come_back_as_sent() {
		$name       = "100% '); -- \\ %s <b>🔥";
		$properties = '{"empty":{},"list":[],"0":"5","text":"%d \' \\\\ \u0000 日本 👍"}';
		$this->app( 'POST', '/telemetry/events', '{"events":[{"name":' . wp_json_encode( $name ) . ',"properties":' . $properties . '}]}' );
		$this->send( $this->named( '🔥', '👍', 'Buy', 'buy' ) );
		$this->roll_up();

		$this->assertStringContainsString( '"properties":' . wp_json_encode( json_decode( $properties ) ), $this->admin( 'GET', '/telemetry', compact( 'name' ) )->json );
		$this->assertEqualsCanonicalizing( array( $name, '🔥', '👍', 'Buy', 'buy' ), array_column( $this->save( 'GET', '/analytics/events' ), 'name' ) );
	}

	public function test_a_timestamp_is_read_in_each_usual_form_and_never_lies_ahead() {
		$this->travel( '2030-06-10T12:00:00Z' );
		$at    = strtotime( '2030-06-09T08:00:00Z' );
		$forms = array( '2030-06-09T08:00:00Z', '2030-06-09t08:00z', '2030-06-09T10:00:00.123456+02:00', '2030-06-09 08:00:00', $at, $at + 0.5, $at * 1000, (string) $at, '2031-01-01', 1e300, null );
		$this->send( array_map( fn( $timestamp ) => compact( 'timestamp' ) + array( 'name' => 'a' ), $forms ) );

		$this->assertSame(
			array(
				'2030-06-10T12:00:00Z' => 3,
				'2030-06-09T08:00:00Z' => 8,
			),
			array_count_values( array_column( $this->stream(), 'occurred_at' ) )
		);
	}

	public function test_platform_and_version_come_from_the_batch_or_else_the_device_which_is_then_seen() {
		global $wpdb;

		$this->app( 'POST', '/devices/register', '{"platform":"ios","app_version":"1.0"}' );
		$wpdb->query( "UPDATE {$wpdb->omobile_devices} SET last_seen_at = '2020-01-01 00:00:00'" );
		$this->send( $this->named( 'a' ) );
		$this->send( $this->named( 'b' ), array( 'app_version' => 'v2.0' ), self::INSTALL, $this->token() );
		$this->send( $this->named( 'c' ), array(), self::OTHER );

		$this->assertSame( array( 'c  ', 'b ios 2.0', 'a ios 1.0' ), array_map( fn( $event ) => "{$event['name']} {$event['platform']} {$event['app_version']}", $this->stream() ) );
		$this->assertSame( array( null, username_exists( 'member' ), null ), array_column( $this->stream(), 'user_id' ) );
		$this->assertSame( 0, $this->rows_in( 'devices', "last_seen_at < '2021-01-01'" ) );
	}

	public function test_the_stream_filters_and_pages() {
		$this->send( $this->named( 'a', 'b', '0' ), array( 'platform' => 'ios' ) );
		$this->send( $this->named( 'a', 'c' ), array( 'app_version' => '2.0' ), self::OTHER );
		$names = fn( $query ) => implode( '', array_column( $this->stream( wp_parse_args( $query ) ), 'name' ) );

		$this->assertSame( array( 'ca0ba', 'aa', '0', '0ba', 'ca', 'ca', 'a', '0b' ), array_map( $names, array( '', 'name=a', 'name=0', 'platform=ios', 'app_version=v2.0', 'install_id=' . strtoupper( self::OTHER ), 'name=a&platform=ios', 'per_page=2&page=2' ) ) );
	}

	public function test_a_filter_that_no_index_serves_looks_only_at_the_newest_events() {
		global $wpdb;

		$this->send( $this->named( 'old' ), array( 'platform' => 'ios' ) );
		$wpdb->query( "INSERT INTO {$wpdb->omobile_telemetry} (id, install_id, date, event_name, occurred_at, created_at) SELECT id + 100000, '', date, 'new', occurred_at, created_at FROM {$wpdb->omobile_telemetry}" );
		$found = fn( $query ) => count( $this->stream( wp_parse_args( $query ) ) );

		$this->assertSame( array( 1, 1, 0, 0 ), array_map( $found, array( 'name=old', 'platform=ios&install_id=' . self::INSTALL, 'platform=ios', 'name=old&platform=ios' ) ) );
	}

	public function test_size_and_length_have_caps() {
		$this->assertSame( 500, $this->send( $this->named( ...array_fill( 0, 500, 'a' ) ) )->body['accepted'] );
		$this->assertFails( 413, 'omobile_batch_too_long', $this->send( $this->named( ...array_fill( 0, 501, 'a' ) ) ) );
		$this->assertFails( 413, 'omobile_body_too_large', $this->send( $this->named( str_repeat( 'a', 512 * 1024 ) ) ) );
		$this->assertFails( 413, 'omobile_body_too_large', $this->session( 'start', array( 'other' => str_repeat( 'a', 4096 ) ) ) );
		$this->assertFails( 400, 'rest_invalid_param', $this->send( array( 'name' => 'a' ) ) );
		$this->assertSame( 500, $this->rows_in( 'telemetry' ) );
	}

	public function test_rate_has_a_cap_for_each_install_and_each_address() {
		global $wpdb;

		foreach ( array( fn( $install ) => $this->send( array(), array(), $install ), fn( $install ) => $this->session( 'start', array(), $install ) ) as $call ) {
			$wpdb->query( "DELETE FROM {$wpdb->omobile_rate_limits}" );
			$call( self::INSTALL );
			$wpdb->query( "UPDATE {$wpdb->omobile_rate_limits} SET hits = 119" );
			$this->assertSame( array( 200, 429, 200 ), array( $call( self::INSTALL )->status, $call( self::INSTALL )->status, $call( self::OTHER )->status ) );

			$wpdb->query( "UPDATE {$wpdb->omobile_rate_limits} SET hits = 1199" );
			$this->assertSame( 200, $call( wp_generate_uuid4() )->status );
			$refused = $call( wp_generate_uuid4() );
			$this->assertFails( 429, 'omobile_rate_limited', $refused );
			$this->assertGreaterThan( 0, $refused->headers['Retry-After'] );
		}
	}

	public function test_a_batch_of_100_takes_a_handful_of_queries() {
		$batch = array_map(
			fn( $id ) => compact( 'id' ) + array(
				'name'       => "event {$id}",
				'session_id' => self::SESSION,
			),
			range( 1, 100 )
		);
		$this->send( array() );

		$queries = preg_grep( '/omobile_(telemetry|sessions|active_days|devices|rate_limits)\b/', $this->queries_of( fn() => $this->send( $batch ) ) );

		$this->assertSame( 100, $this->rows_in( 'telemetry' ) );
		$this->assertCount( 7, $queries );
	}

	public function test_only_the_limit_of_the_address_is_a_commit_apart_from_the_batch() {
		$queries = preg_grep( '/^(INSERT|UPDATE|START|COMMIT)/', $this->queries_of( fn() => $this->send( array( array( 'name' => 'tap' ) ) ) ) );

		$this->assertMatchesRegularExpression( '/^INSERT START( INSERT| UPDATE)+ COMMIT$/', implode( ' ', array_map( fn( $sql ) => strtok( $sql, ' ' ), $queries ) ) );
	}
}
