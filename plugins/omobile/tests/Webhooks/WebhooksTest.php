<?php

namespace OMobile\Tests\Webhooks;

use Testing\SiteTestCase;

/** Outside calls are blocked here, so nothing is delivered: e2e/ tests that against a receiver. */
final class WebhooksTest extends SiteTestCase {
	private const ROUTE = '/omobile/v1/admin/webhooks';

	private function add( $events, $url = 'https://receiver.invalid/path-secret' ) {
		$this->act_as( 'admin' );

		return $this->rest( 'POST', self::ROUTE, compact( 'url', 'events' ) );
	}

	private function log() {
		return $this->rest( 'GET', '/omobile/v1/admin/webhook-deliveries' )->body;
	}

	public function test_a_private_url_or_an_unknown_event_is_refused_when_saved() {
		$id = $this->add( array( 'Crash.New' ) )->body['id'];

		$this->assertStringContainsString( 'push.sent', $this->add( array( 'push.send' ) )->body['data']['params']['events'] );
		$this->assertStringContainsString( 'Settings', $this->rest( 'PUT', self::ROUTE . "/{$id}", array( 'url' => 'http://127.0.0.1/' ) )->body['data']['params']['url'] );
		$this->assertSame( array( 'https://receiver.invalid/path-secret' => array( 'crash.new' ) ), array_column( $this->rest( 'GET', self::ROUTE )->body, 'events', 'url' ) );
	}

	public function test_another_plugin_offers_and_fires_its_own_event() {
		add_filter( 'omobile_webhook_events', static fn( $events) => $events + array( 'shop.paid' => 'An order is paid' ) );
		$this->add( array( 'shop.paid' ) );
		$this->add( array( 'crash.new' ) );

		do_action( 'omobile_send_webhook', 'shop.paid', array( 'order' => 5 ) );

		$this->assertSame( array( array( 'order' => 5 ) ), array_map( static fn( $delivery) => json_decode( $delivery['payload'], true )['data'], $this->log() ) );
	}

	public function test_demo_rows_fire_nothing() {
		global $wpdb;

		$this->act_as( 'admin' );
		$this->rest(
			'POST',
			'/omobile/v1/admin/flags',
			array(
				'key'   => 'demo',
				'type'  => 'boolean',
				'value' => true,
			)
		);
		$wpdb->query( "UPDATE {$wpdb->omobile_flags} SET is_demo = 1" );
		$this->add( array( 'crash.new', 'flag.updated', 'device.registered' ) );

		$this->assertSame( 204, $this->rest( 'DELETE', '/omobile/v1/admin/flags/demo' )->status );
		do_action(
			'omobile_crash_reported',
			1,
			array(
				'is_new'  => true,
				'is_demo' => true,
			)
		);
		do_action( 'omobile_device_registered', 1, array( 'is_demo' => true ) );

		$this->assertSame( array(), $this->log() );
	}

	public function test_the_secret_is_shown_once_and_must_be_replaced_after_the_salts_change() {
		global $wpdb;

		$webhook = $this->add( array( 'crash.new' ) )->body;
		$audit   = $this->rest( 'GET', '/omobile/v1/admin/audit' )->json;
		$this->assertStringContainsString( 'webhook.created', $audit );
		$this->assertStringNotContainsString( 'path-secret', $audit );
		$this->assertStringNotContainsString( $webhook['secret'], $audit . $this->rest( 'GET', self::ROUTE )->json . $wpdb->get_var( "SELECT secret FROM {$wpdb->omobile_webhooks}" ) );

		add_filter( 'salt', static fn( $salt) => "new {$salt}" );
		$this->assertFalse( $this->rest( 'GET', self::ROUTE )->body[0]['secret_readable'] );
		$this->assertStringContainsString( 'Replace it', $this->rest( 'POST', self::ROUTE . "/{$webhook['id']}/test" )->body['error'] );

		$this->assertTrue( $this->rest( 'POST', self::ROUTE . "/{$webhook['id']}/secret" )->body['secret_readable'] );
		$this->assertStringContainsString( 'WP_HTTP_BLOCK_EXTERNAL', $this->rest( 'POST', self::ROUTE . "/{$webhook['id']}/test" )->body['error'] );
	}

	public function test_the_log_is_pruned_by_age() {
		global $wpdb;

		$this->add( array( 'crash.new' ) );
		do_action( 'omobile_crash_reported', 1, array( 'is_new' => true ) );
		$wpdb->query( "UPDATE {$wpdb->omobile_webhook_deliveries} SET created_at = created_at - INTERVAL 15 DAY" );
		do_action( 'omobile_crash_reported', 2, array( 'is_new' => true ) );

		do_action( 'omobile_prune_webhook_log' );

		$this->assertSame( array( 2 ), array_map( static fn( $delivery) => json_decode( $delivery['payload'] )->data->id, $this->log() ) );
	}
}
