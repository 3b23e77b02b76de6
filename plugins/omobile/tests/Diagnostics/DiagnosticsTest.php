<?php

namespace OMobile\Tests\Diagnostics;

use OMobile\Diagnostics\StorageChecks;
use OMobile\PushDrivers\DriverChecks;
use OMobile\Tests\AppTestCase;
use PHPUnit\Framework\Attributes\DataProvider;
use WP_Error;

/** No web server runs here, so the site's request to itself fails. The Playwright tests make a real one. */
final class DiagnosticsTest extends AppTestCase {
	protected function setUp(): void {
		parent::setUp();
		add_filter( 'pre_http_request', static fn() => new WP_Error( 'http_request_failed', 'Connection refused' ) );
	}

	private function finding( $id ) {
		$finding = array_column( $this->save( 'GET', '/diagnostics' )['findings'], null, 'id' )[ $id ];
		$this->assertSame( 'good' === $finding['status'], '' === $finding['remedy'], 'Whatever is not good has a remedy.' );

		return $finding;
	}

	public function test_a_failed_loopback_says_that_nothing_was_proved() {
		$finding = $this->finding( 'authorization' );

		$this->assertSame( 'warning', $finding['status'] );
		$this->assertMatchesRegularExpression( '/not known.*Connection refused/', $finding['detail'] );
	}

	public static function addresses() {
		return array(
			array( 'https://shop.example.com', 'good', 'good' ),
			array( 'http://shop.example.com', 'good', 'warning' ),
			array( 'https://shop.local', 'warning', 'good' ),
			array( 'http://localhost:8888', 'warning', 'warning' ),
			array( 'http://192.168.1.20', 'warning', 'warning' ),
			array( 'http://[::1]:8888', 'warning', 'warning' ),
		);
	}

	#[DataProvider( 'addresses' )]
	public function test_the_address_is_judged( $url, $address, $https ) {
		add_filter( 'rest_url', static fn() => "{$url}/wp-json/" );

		$this->assertSame( array( $address, $https ), array( $this->finding( 'address' )['status'], $this->finding( 'https' )['status'] ) );
	}

	public function test_plain_permalinks_get_the_address_that_works() {
		$this->assertSame( 'good', $this->finding( 'permalinks' )['status'] );

		update_option( 'permalink_structure', '' );
		$this->assertStringContainsString( '?rest_route=/omobile/v1/', $this->finding( 'permalinks' )['detail'] );
	}

	public function test_a_short_repeated_or_copied_secret_is_weak() {
		$this->assertSame( 'good', $this->finding( 'secret' )['status'] );

		foreach ( array( 'k8Jq2mZx7Lp4', str_repeat( 'ab', 40 ), 'your-256-bit-secret-here-0123456789' ) as $secret ) {
			update_option( 'omobile_jwt_secret', $secret );
			$this->assertSame( 'critical', $this->finding( 'secret' )['status'], $secret );
			$this->assertStringNotContainsString( $secret, $this->admin( 'GET', '/diagnostics' )->json );
		}
	}

	public function test_a_late_job_is_a_stall_and_a_lost_one_is_repaired() {
		delete_option( 'cron' );
		$this->assertStringContainsString( 'wp omobile repair', $this->finding( 'cron' )['remedy'] );
		$this->save( 'POST', '/diagnostics/repair' );
		$this->assertSame( 'good', $this->finding( 'cron' )['status'] );

		wp_unschedule_hook( 'omobile_dispatch_push' );
		wp_schedule_event( time() - 2 * HOUR_IN_SECONDS, 'omobile_minute', 'omobile_dispatch_push' );
		$this->assertMatchesRegularExpression( '/2 hours late.*DISABLE_WP_CRON/', $this->finding( 'cron' )['detail'] );
	}

	public function test_only_work_that_is_long_due_backs_a_queue_up() {
		global $wpdb;

		$this->save(
			'POST',
			'/push-queue',
			array(
				'title'        => 'Later',
				'scheduled_at' => '2099-01-01',
			)
		);
		$now = $this->save( 'POST', '/push-queue', array( 'title' => 'Now' ) );
		$this->assertSame( 'good', $this->finding( 'queues' )['status'] );

		$wpdb->update( $wpdb->omobile_push_queue, array( 'scheduled_at' => '2020-01-01 00:00:00' ), array( 'id' => $now['id'] ) );
		$this->assertSame( 'warning', $this->finding( 'queues' )['status'] );
		$queue = $this->save( 'GET', '/diagnostics' )['queues'][0];
		$this->assertSame( array( 1, '2020-01-01T00:00:00Z' ), array( $queue['due'], $queue['oldest_at'] ) );
	}

	public function test_tables_are_measured_and_the_largest_of_too_many_bytes_is_named() {
		global $wpdb;

		$this->flag( 'one' );
		$this->flag( 'two' );
		$tables = array_column( $this->save( 'GET', '/diagnostics' )['tables'], null, 'name' );
		$this->assertSame( 2, $tables[ $wpdb->omobile_flags ]['rows'] );
		$this->assertGreaterThan( 0, $tables[ $wpdb->omobile_flags ]['bytes'] );
		$this->assertSame( 'good', $this->finding( 'table_sizes' )['status'] );

		$tables[ $wpdb->omobile_audit ]['bytes'] = 2 * GB_IN_BYTES;
		$this->assertStringEndsWith( "largest is {$wpdb->omobile_audit}.", StorageChecks::sizes( array_values( $tables ) )['detail'] );
	}

	public function test_curl_without_http2_rules_out_apns() {
		$this->assertSame( 'good', $this->finding( 'http2' )['status'] );
		$this->assertSame( 'cURL lacks HTTP/2', DriverChecks::judge_curl( true, false )['title'] );
	}

	public function test_site_health_has_every_finding_as_text() {
		remove_all_filters( 'pre_http_request' );
		add_filter( 'pre_http_request', static fn() => new WP_Error( 'http_request_failed', '<b>refused</b>' ) );
		$findings = $this->save( 'GET', '/diagnostics' )['findings'];

		$tests   = apply_filters( 'site_status_tests', array( 'direct' => array() ) )['direct'];
		$results = array_map( static fn( $test ) => $test['test'](), wp_list_filter( $tests, array( 'label' => 'OMobile' ) ) );

		$this->assertEqualsCanonicalizing( array_column( $findings, 'title' ), array_column( $results, 'label' ) );
		$this->assertSame( 'recommended', $results['omobile_authorization']['status'] );
		$this->assertStringContainsString( '&lt;b&gt;refused', $results['omobile_authorization']['description'] );
	}
}
