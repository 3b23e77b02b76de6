<?php

namespace OMobile\Tests\Sentry;

use OMobile\Tests\AppTestCase;
use OMobile\Tests\Crashes\Dice;

/** Envelopes as the mobile SDKs write them. The Node SDK itself is in the end-to-end tests. */
class SentryTest extends AppTestCase {
	private const ROUTE = '/omobile/v1/sentry/api/1/envelope';

	private const ANDROID = '{"platform":"java","level":"fatal","release":"com.shop@2.1.0+42","user":{"id":"7c9e6679742540de944be07fc1f90ae7"},
		"contexts":{"os":{"name":"Android","version":"14"},"device":{"model":"Pixel 8"}},
		"breadcrumbs":[{"timestamp":"2030-01-31T09:00:00.123Z","category":"ui.click","data":{"view.id":"pay"}}],
		"exception":{"values":[
			{"type":"IllegalStateException","module":"java.lang","value":"cart 812","stacktrace":{"frames":[
				{"module":"com.shop.Screen","function":"onClick","filename":"Screen.java","lineno":9},
				{"module":"com.shop.Cart","function":"sum","filename":"Cart.java","lineno":41},
				{"module":"java.util.ArrayList","function":"get","filename":"ArrayList.java","lineno":437}]}},
			{"type":"RuntimeException","module":"java.lang","value":"cannot start","mechanism":{"type":"UncaughtExceptionHandler","handled":false},"stacktrace":{"frames":[
				{"module":"android.app.ActivityThread","function":"launch","lineno":3410}]}}]}}';

	private function key() {
		return wp_parse_url( $this->save( 'GET', '/sentry-dsn' )['dsn'], PHP_URL_USER );
	}

	private function post( $body, $headers = null ) {
		$headers ??= array( 'X-Sentry-Auth' => 'Sentry sentry_version=7,sentry_client=sentry.java.android/8.0,sentry_key=' . $this->key() );
		$this->act_as( null );

		return $this->rest( 'POST', self::ROUTE, $body, $headers );
	}

	private static function envelope( ...$events ) {
		return "{}\n" . implode( "\n", array_map( static fn( $event ) => "{\"type\":\"event\"}\n" . ( is_string( $event ) ? str_replace( "\n", '', $event ) : json_encode( $event ) ), $events ) );
	}

	private function crashes( $field ) {
		return array_column(
			$this->save(
				'GET',
				'/crashes',
				array(
					'order'   => 'asc',
					'orderby' => 'first_seen_at',
				)
			),
			$field
		);
	}

	private function newest_report() {
		return $this->save( 'GET', '/crashes/' . max( $this->crashes( 'id' ) ) . '/reports' )[0];
	}

	/** A stripped iOS crash, with the app loaded at an address. */
	private static function cocoa( $base, $offset ) {
		$frame = static fn( $address, $more = array() ) => array(
			'function'         => '<redacted>',
			'instruction_addr' => sprintf( '0x%016x', $address ),
		) + $more;

		return array(
			'platform'   => 'cocoa',
			'exception'  => array(
				'values' => array(
					array(
						'type'      => 'EXC_BAD_ACCESS',
						'value'     => "at {$base}",
						'mechanism' => array( 'handled' => false ),
					),
				),
			),
			'debug_meta' => array(
				'images' => array(
					array(
						'image_addr' => '0x1a4100000',
						'code_file'  => '/usr/lib/libobjc.A.dylib',
					),
					array(
						'image_addr' => sprintf( '0x%x', $base ),
						'code_file'  => "/private/var/{$base}/Shop.app/Shop",
					),
				),
			),
			'threads'    => array(
				'values' => array(
					array(
						'current'    => true,
						'stacktrace' => array( 'frames' => array( $frame( $base + 8 ) ) ),
					),
					array(
						'crashed'    => true,
						'stacktrace' => array( 'frames' => array( $frame( $base + $offset ), $frame( 0x1a41c2e88, array( 'in_app' => false ) ) ) ),
					),
				),
			),
		);
	}

	public function test_an_android_crash_arrives_gzipped_with_its_facts_and_groups_with_its_printed_trace() {
		$this->assertSame( '{}', $this->post( gzencode( self::envelope( self::ANDROID ) ) )->json );

		$report = $this->newest_report();
		$this->assertSame( array( self::INSTALL, 'android', '2.1.0', '14', 'Pixel 8', true, 'java.lang.IllegalStateException: cart 812' ), array_values( array_slice( $report, 1, 7 ) ) );
		$this->assertSame( array( array( '2030-01-31T09:00:00Z', 'ui.click', '', '', array( 'view.id' => 'pay' ) ) ), array_map( 'array_values', $report['breadcrumbs'] ) );
		$this->assertStringContainsString( "\nCaused by: java.lang.IllegalStateException: cart 812\n    at java.util.ArrayList.get (ArrayList.java:437)", $report['stack_trace'] );

		$this->app(
			'POST',
			'/crashes/report',
			array(
				'message'     => 'x',
				'stack_trace' => "java.lang.IllegalStateException: cart 7\n\tat com.shop.Cart.sum(Cart.java:50)\n\tat com.shop.Screen.onClick(Screen.java:11)",
			)
		);
		$this->assertSame( array( 2 ), $this->crashes( 'count' ) );
	}

	public function test_a_native_crash_groups_by_its_offset_wherever_the_app_was_loaded() {
		$this->post( self::envelope( self::cocoa( 0x102e40000, 112288 ), self::cocoa( 0x1049c0000, 112288 ), self::cocoa( 0x102e40000, 500 ) ) );

		$this->assertSame(
			array(
				'Shop + 112288' => 2,
				'Shop + 500'    => 1,
			),
			array_combine( $this->crashes( 'location' ), $this->crashes( 'fatal_count' ) )
		);
		$this->assertSame( 'ios', $this->newest_report()['platform'] );
	}

	public function test_a_dart_error_skips_the_frames_that_the_sdk_disowns() {
		$this->post( self::envelope( '{"platform":"other","exception":{"values":[{"type":"StateError","stacktrace":{"frames":[{"function":"Cart.sum","abs_path":"package:shop/cart.dart","lineno":4,"in_app":true},{"function":"parse","abs_path":"package:money/money.dart","in_app":false}]}}]}}' ) );

		$this->assertSame( array( array( 'Cart.sum' ), array( 0 ), 'dart' ), array( $this->crashes( 'location' ), $this->crashes( 'fatal_count' ), $this->newest_report()['frames'][0]['runtime'] ) );
	}

	public function test_a_retry_counts_once_and_an_app_may_choose_the_group() {
		$event = array(
			'event_id'    => 'e1',
			'message'     => 'One',
			'fingerprint' => array( 'payments' ),
		);
		$this->post( self::envelope( $event ) );
		$this->post(
			self::envelope(
				$event,
				array(
					'event_id' => 'e2',
					'message'  => 'Two',
				) + $event
			)
		);
		$this->post( self::envelope( array( 'message' => array( 'formatted' => 'One' ) ), '{"message":"One","fingerprint":["{{ default }}"]}', '{"message":"Half \ud83d"}' ) );

		$this->assertSame( array( array( 'One', 'One', "Half \u{FFFD}" ), array( 2, 2, 1 ) ), array( $this->crashes( 'message' ), $this->crashes( 'count' ) ) );
	}

	public function test_sessions_are_passed_on_beside_an_item_that_cannot_be_read() {
		$heard = array();
		add_action(
			'omobile_sentry_session',
			static function ( ...$args ) use ( &$heard ) {
				$heard[] = $args;
			},
			10,
			3
		);

		$this->assertSame( 200, $this->post( "{\"sdk\":{\"name\":\"sentry.cocoa\"}}\n{\"type\":\"event\"}\n{broken\n{\"type\":\"session\"}\n{\"sid\":\"1\"}\n{\"type\":\"sessions\"}\n{\"aggregates\":[]}" )->status );
		$this->assertSame( array( array( 'session', array( 'sid' => '1' ), 'ios' ), array( 'sessions', array( 'aggregates' => array() ), 'ios' ) ), $heard );
	}

	public function test_only_the_current_key_gets_in() {
		$dsn = $this->save( 'GET', '/sentry-dsn' )['dsn'];
		$old = json_encode( compact( 'dsn' ) ) . "\n{\"type\":\"event\"}\n{}";

		$this->assertSame( 200, $this->post( $old, array( 'Authorization' => 'Bearer stale' ) )->status );
		$this->assertSame( 200, $this->post( gzencode( $old ), array() )->status );
		$this->assertFails( 401, 'rest_forbidden', $this->post( self::envelope( '{}' ), array() ) );
		$this->assertNotSame( $dsn, $this->save( 'POST', '/sentry-dsn' )['dsn'] );
		$this->assertFails( 401, 'rest_forbidden', $this->post( $old, array() ) );
		$this->assertSame( 'sentry_dsn.replaced', $this->save( 'GET', '/audit' )[0]['action'] );
	}

	public function test_each_cap_refuses_with_its_reason_and_stores_nothing() {
		$padded = static fn( $bytes ) => self::envelope( '{}' ) . "\n{\"type\":\"attachment\"}\n" . str_repeat( 'x', $bytes );

		$this->assertFails( 413, 'omobile_body_too_large', $this->post( $padded( 4 * MB_IN_BYTES ) ) );
		$this->assertFails( 413, 'omobile_body_too_large', $this->post( gzencode( $padded( 8 * MB_IN_BYTES ) ) ) );
		$this->assertFails( 413, 'omobile_body_too_large', $this->post( self::envelope( array( 'message' => str_repeat( 'x', MB_IN_BYTES ) ) ) ) );
		$this->assertFails( 413, 'omobile_batch_too_large', $this->post( self::envelope( ...array_fill( 0, 11, '{}' ) ) ) );
		$this->assertFails( 413, 'omobile_batch_too_large', $this->post( self::envelope( '{}' ) . str_repeat( "\n{\"type\":\"log\"}\n{}", 100 ) ) );
		$this->assertFails( 413, 'omobile_batch_too_large', $this->post( '{}' . str_repeat( "\n{\"type\":\"sessions\"}\n{}", 11 ) ) );
		$this->assertFails( 400, 'omobile_invalid_gzip', $this->post( substr( gzencode( $padded( 9000 ) ), 0, -12 ) ) );
		$this->assertFails( 400, 'omobile_invalid_gzip', $this->post( "\x1F\x8Bnot gzip" ) );
		$this->assertFails( 400, 'omobile_invalid_envelope', $this->post( '' ) );
		$this->assertFails( 400, 'omobile_invalid_envelope', $this->post( "{}\n{\"type\":\"event\",\"length\":99}\n{}" ) );
		$this->assertFails(
			415,
			'omobile_unsupported_encoding',
			$this->post(
				'x',
				array(
					'Content-Encoding' => 'br',
					'X-Sentry-Auth'    => 'Sentry sentry_key=' . $this->key(),
				)
			)
		);
		$this->assertSame( array(), $this->crashes( 'id' ) );

		$this->assertSame( 200, $this->post( gzencode( $padded( 7 * MB_IN_BYTES ) ) )->status );
	}

	public function test_a_body_that_would_inflate_to_200_megabytes_is_dropped_early() {
		$stream = deflate_init( ZLIB_ENCODING_GZIP, array( 'level' => 1 ) );
		$body   = implode( '', array_map( static fn() => deflate_add( $stream, str_repeat( ' ', MB_IN_BYTES ), ZLIB_NO_FLUSH ), range( 1, 200 ) ) ) . deflate_add( $stream, '', ZLIB_FINISH );
		$peak   = max( memory_get_peak_usage(), memory_get_usage() + 40 * MB_IN_BYTES );

		$this->assertStringContainsString( 'Once unzipped', $this->post( $body )->body['message'] );
		$this->assertStringContainsString( 'Once unzipped', $this->app( 'POST', '/crashes/report', $body )->body['message'] );
		$this->assertLessThanOrEqual( $peak, memory_get_peak_usage() );
		$this->assertSame( 200, $this->app( 'POST', '/crashes/report', gzencode( '{"message":"Small"}' ) )->status );
	}

	public function test_an_install_and_an_address_are_limited() {
		global $wpdb;

		$this->post( self::envelope( self::ANDROID ) );
		$wpdb->query( "UPDATE {$wpdb->omobile_rate_limits} SET hits = 120" );
		$this->assertFails( 429, 'omobile_rate_limited', $this->post( self::envelope( self::ANDROID ) ) );
		$this->assertSame( 200, $this->post( self::envelope( '{}' ) )->status );

		$wpdb->query( "UPDATE {$wpdb->omobile_rate_limits} SET hits = 600" );
		$this->assertFails( 429, 'omobile_rate_limited', $this->post( self::envelope( '{}' ) ) );
	}

	public function test_an_event_is_kept_whatever_type_its_fields_have() {
		global $wpdb;

		$spoil = static function ( $value ) use ( &$spoil ) {
			if ( ! Dice::below( 12 ) ) {
				return Dice::pick( array( null, true, -1, 1e300, PHP_INT_MAX, '', "\0", '0xffffffffffffffff', str_repeat( '💥', 700 ), array(), array( array( 1 ) ), array( 'values' => 'x' ) ) );
			}

			return is_array( $value ) ? array_map( $spoil, $value ) : $value;
		};
		foreach ( range( 1, 400 ) as $seed ) {
			Dice::seed( $seed );
			$wpdb->query( "DELETE FROM {$wpdb->omobile_rate_limits}" );
			$event = Dice::pick( array( json_decode( self::ANDROID, true ), self::cocoa( 0x102e40000, 64 ) ) ) + array(
				'timestamp'   => time(),
				'fingerprint' => array(),
				'message'     => 'a',
			);

			$this->assertSame( 200, $this->post( self::envelope( array_map( $spoil, $event ) ) )->status, "Seed {$seed}" );
		}
		$this->assertSame( '400', $wpdb->get_var( "SELECT SUM(count) FROM {$wpdb->omobile_crashes}" ) );
	}
}
