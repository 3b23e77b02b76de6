<?php

namespace OMobile\Tests\Demo;

use OMobile\Runtime\Manifest;
use OMobile\Tests\AppTestCase;

final class DemoTest extends AppTestCase {
	private const SPECIFIED = array(
		'devices'       => 20,
		'flags'         => 4,
		'remote_config' => 3,
		'announcements' => 1,
		'version_rules' => 2,
		'api_log'       => 50,
		'crashes'       => 5,
	);

	/** Every row but those that record the test's own requests. */
	private function rows() {
		global $wpdb;

		$rows = array();
		foreach ( array_diff( Manifest::get( 'tables' ), array( 'omobile_audit' ) ) as $table ) {
			$rows[ $table ] = $wpdb->get_results( "SELECT * FROM {$wpdb->prefix}{$table}", ARRAY_A ); // phpcs:ignore WordPress.DB.PreparedSQL -- The contract's names.
		}

		return $rows;
	}

	public function test_seeding_twice_gives_the_specified_counts() {
		$this->save( 'POST', '/demo' );
		$counts = $this->save( 'POST', '/demo' );

		$this->assertSame( self::SPECIFIED, array_intersect_key( $counts, self::SPECIFIED ) );
		$this->assertGreaterThan( 100, min( $counts['sessions'], $counts['events'] ) );
		$this->assertEqualsCanonicalizing( array( 'ios', 'android' ), array_unique( array_column( $this->save( 'GET', '/devices' ), 'platform' ) ) );
	}

	public function test_clearing_leaves_exactly_what_was_there() {
		$this->flag( 'demo_new_checkout', array( 'value' => false ) );
		$this->app( 'POST', '/devices/register', array( 'platform' => 'ios' ) );
		$this->app( 'POST', '/crashes/report', array( 'message' => 'Real' ) );
		$this->app( 'POST', '/telemetry/events', array( 'events' => array( array( 'name' => 'screen_view' ) ) ) );
		do_action( 'omobile_rollup' );
		$before = $this->rows();

		$this->assertSame( 3, $this->save( 'POST', '/demo' )['flags'] );
		$this->save( 'DELETE', '/demo' );

		$this->assertSame( $before, $this->rows() );
	}

	public function test_its_pushes_have_results_and_leave_nothing_to_send_even_to_a_real_device() {
		$this->app( 'POST', '/devices/register', array( 'push_token' => 'ExponentPushToken[real]' ) );
		$this->assertSame( 1, $this->save( 'GET', '/push-audience' )['devices'] );
		$this->save( 'POST', '/demo' );
		$pushes = $this->save( 'GET', '/push-queue' );
		$before = $this->rows();

		do_action( 'omobile_dispatch_push' );

		$this->assertSame( $before['omobile_push_deliveries'], $this->rows()['omobile_push_deliveries'] );
		$this->assertSame( array( 'sent', 'sent', 'sent' ), array_column( $pushes, 'status' ) );
		$this->assertSame( array( 20, 20, 20 ), array_column( array_column( $pushes, 'results' ), 'recipients' ) );
		$this->assertGreaterThan( 0, min( array_column( $pushes[1]['results']['variants'], 'opened' ) ) );
	}

	public function test_a_demo_segment_that_a_real_flag_targets_stays_and_is_not_doubled() {
		$this->save( 'POST', '/demo' );
		$segment = $this->save( 'GET', '/segments' )[0];
		$this->flag( 'real', array( 'segment_id' => $segment['id'] ) );

		$this->assertSame( 2, $this->save( 'POST', '/demo' )['segments'] );
		$this->save( 'DELETE', '/demo' );

		$this->assertSame( array( $segment['id'] => false ), array_column( $this->save( 'GET', '/segments' ), 'is_demo', 'id' ) );
	}

	public function test_the_demo_webhook_stays_once_it_has_the_owners_address() {
		update_option( 'omobile_webhook_allowed_addresses', array( '127.0.0.1' ) );
		$this->save( 'POST', '/demo' );
		$this->save( 'PUT', '/webhooks/' . $this->save( 'GET', '/webhooks' )[0]['id'], array( 'url' => 'http://127.0.0.1/hook' ) );

		$this->save( 'DELETE', '/demo' );

		$this->assertSame( array( 'http://127.0.0.1/hook' ), array_column( $this->save( 'GET', '/webhooks' ), 'url' ) );
	}

	public function test_a_real_app_gets_only_keys_that_it_does_not_know() {
		$app    = array(
			'platform' => 'ios',
			'version'  => '0.0.1',
		);
		$before = $this->config( $app )->body;

		$this->save( 'POST', '/demo' );
		$during = $this->config( $app )->body;
		$this->assertCount( 7, preg_grep( '/^demo_/', array_keys( $during['flags'] + $during['remote_config'] ) ) );
		$this->assertSame( array( array(), $before['version_check'] ), array( $during['announcements'], $during['version_check'] ) );

		$this->save( 'DELETE', '/demo' );
		$this->assertSame( $before, $this->config( $app )->body );
	}

	public function test_it_fires_no_webhook_and_gets_no_push() {
		update_option( 'omobile_webhook_allowed_addresses', array( '127.0.0.1' ) );
		$this->save(
			'POST',
			'/webhooks',
			array(
				'url'    => 'http://127.0.0.1/hook',
				'events' => array(
					'crash.new',
					'flag.updated',
					'device.registered',
				),
			)
		);

		$real = fn() => wp_list_filter( $this->rows()['omobile_webhook_deliveries'], array( 'is_demo' => 0 ) );

		$this->save( 'POST', '/demo' );
		$this->assertSame( array( null ), array_column( $this->rows()['omobile_webhook_deliveries'], 'send_due_at' ) );
		$this->save( 'PUT', '/flags/demo_new_checkout', array( 'enabled' => false ) );
		$this->save( 'PUT', '/devices/' . $this->save( 'GET', '/devices' )[0]['id'], array( 'push_token' => 'ExponentPushToken[demo]' ) );
		$this->assertSame( 0, $this->save( 'GET', '/push-audience' )['devices'] );
		$this->assertCount( 0, $real() );

		$this->flag( 'real' );
		$this->assertCount( 1, $real() );
	}
}
