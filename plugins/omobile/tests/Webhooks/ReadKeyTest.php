<?php

namespace OMobile\Tests\Webhooks;

use OMobile\Runtime\Manifest;
use OMobile\Tests\AppTestCase;

final class ReadKeyTest extends AppTestCase {
	/** Each URL, and what a read key sees of it. */
	private const URLS = array(
		'https://hooks.chat.invalid/services/T0/hush1' => 'https://hooks.chat.invalid/…',
		'https://receiver.invalid?token=hush2'         => 'https://receiver.invalid/…',
		'http://hush3:hush4@receiver.invalid:8080'     => 'http://receiver.invalid:8080/…',
		'https://eohush5f0c2a91bd.m.flows.invalid'     => 'https://….m.flows.invalid/…',
	);

	protected function setUp(): void {
		global $wpdb;

		parent::setUp();
		add_filter( 'pre_http_request', static fn() => new \WP_Error( 'http_request_failed', 'Connection refused' ) );
		foreach ( array_keys( self::URLS ) as $url ) {
			$id = $this->save( 'POST', '/webhooks', compact( 'url' ) + array( 'events' => array( 'crash.new' ) ) )['id'];
			$this->save( 'POST', "/webhooks/{$id}/test" );
		}
		// A receiver's error page repeats the path, here of a URL that the webhook no longer has.
		$wpdb->query( "UPDATE {$wpdb->omobile_webhook_deliveries} SET response_status = 404, response_body = 'Cannot POST /old/hush6'" );
	}

	private function read_as( $scope, $route ) {
		$key = $this->save( 'POST', '/api-keys', compact( 'scope' ) + array( 'name' => 'Reader' ) )['key'];

		return $this->app( 'GET', $route, array(), $key, null );
	}

	public function test_no_route_shows_a_read_key_a_secret_part_of_a_url() {
		$answered = array();
		foreach ( Manifest::load( 'routes' ) as $name => $route ) {
			if ( 'GET' === $route['method'] && str_starts_with( $route['pattern'], '/admin/' ) ) {
				$reply = $this->read_as( 'read', preg_replace( '/\(.*\)/', '1', $route['pattern'] ) );
				$this->assertDoesNotMatchRegularExpression( '/hush\d/', $reply->json, $name );
				$answered[ $name ] = $reply->status;
			}
		}

		$this->assertSame( array( 200, 200, 200 ), array( $answered['listWebhooks'], $answered['listWebhookDeliveries'], $answered['listAudit'] ) );
	}

	public function test_a_read_key_can_still_tell_the_webhooks_and_their_failures_apart() {
		$this->assertSame( array_values( self::URLS ), array_column( $this->read_as( 'read', '/admin/webhooks' )->body, 'url' ) );

		$latest = $this->read_as( 'read', '/admin/webhook-deliveries' )->body[0];
		$this->assertSame( 404, $latest['response_status'] );
		$this->assertStringContainsString( 'blocks ….m.flows.invalid', $latest['error'] );
	}

	public function test_those_who_may_change_a_webhook_see_all_of_it() {
		$this->assertSame( array_keys( self::URLS ), array_column( $this->read_as( 'manage', '/admin/webhooks' )->body, 'url' ) );
		$this->assertSame( array_keys( self::URLS ), array_column( $this->save( 'GET', '/webhooks' ), 'url' ) );
		$this->assertSame( 'Cannot POST /old/hush6', $this->save( 'GET', '/webhook-deliveries' )[0]['response_body'] );
	}
}
