<?php

namespace OMobile\Tests\ApiKeys;

use OMobile\Tests\AppTestCase;

final class KeysOfKeysTest extends AppTestCase {
	private function key( $fields = array() ) {
		return $this->save( 'POST', '/api-keys', $fields + array( 'name' => 'Maker' ) );
	}

	private function made_by( $maker, $fields = array() ) {
		return $this->app( 'POST', '/admin/api-keys', $fields + array( 'name' => 'Made' ), $maker['key'], null );
	}

	private function use_key( $key ) {
		return $this->app( 'GET', '/admin/flags', array(), $key['key'], null );
	}

	private function limited_key() {
		return $this->key(
			array(
				'expires_at'   => gmdate( 'c', time() + HOUR_IN_SECONDS ),
				'rate_limit'   => 50,
				'ip_whitelist' => array( '127.0.0.0/16', '2001:db8::/32' ),
			)
		);
	}

	public function test_a_key_gets_its_makers_limits_where_it_names_none() {
		$maker  = $this->limited_key();
		$limits = static fn( $key ) => wp_array_slice_assoc( $key, array( 'expires_at', 'rate_limit', 'ip_whitelist' ) );

		$child      = $this->made_by( $maker )->body;
		$grandchild = $this->made_by( $child )->body;

		$this->assertSame( $limits( $maker ), $limits( $grandchild ) );
		$this->assertSame( array( null, $maker['id'], $child['id'] ), array_column( array( $maker, $child, $grandchild ), 'parent_id' ) );
		$this->assertSame( 120, $this->made_by( $this->key( array( 'rate_limit' => 0 ) ) )->body['rate_limit'] );
	}

	public function test_a_key_may_ask_for_less_than_its_maker_has_but_not_for_more() {
		$maker = $this->limited_key();
		$more  = array(
			array( 'expires_at', gmdate( 'c', time() + 2 * HOUR_IN_SECONDS ) ),
			array( 'rate_limit', 51 ),
			array( 'rate_limit', 0 ),
			array( 'ip_whitelist', array( '127.0.0.0/8' ) ),
			array( 'ip_whitelist', array( '127.0.0.1', '192.0.2.1' ) ),
			array( 'ip_whitelist', array( '::/0' ) ),
		);
		foreach ( $more as list( $field, $value ) ) {
			$reply = $this->made_by( $maker, array( $field => $value ) );
			$this->assertFails( 400, 'rest_invalid_param', $reply );
			$this->assertSame( array( $field ), array_keys( $reply->body['data']['params'] ) );
		}
		$this->assertCount( 1, $this->save( 'GET', '/api-keys' ) );

		$less = array(
			'rate_limit'   => 10,
			'ip_whitelist' => array( '127.0.0.0/24', '2001:db8::1' ),
			'expires_at'   => gmdate( 'Y-m-d\TH:i:s\Z', time() + 60 ),
		);
		$this->assertSame( $less, array_intersect_key( $this->made_by( $maker, $less )->body, $less ) );
	}

	public function test_more_keys_do_not_buy_more_requests() {
		$maker = $this->key( array( 'rate_limit' => 4 ) );
		$keys  = array( $this->made_by( $maker )->body, $this->made_by( $maker )->body );

		$this->assertSame( array( 200, 200, 429, 429 ), array_map( fn( $key ) => $this->use_key( $key )->status, array( ...$keys, ...$keys ) ) );
	}

	public function test_revoking_a_key_revokes_its_descendants_and_no_other() {
		$root       = $this->key();
		$child      = $this->made_by( $root )->body;
		$sibling    = $this->made_by( $root )->body;
		$grandchild = $this->made_by( $child )->body;
		$youngest   = $this->made_by( $grandchild )->body;

		$this->save( 'DELETE', "/api-keys/{$child['id']}" );

		$keys = array( $root, $child, $sibling, $grandchild, $youngest );
		$this->assertSame( array( 200, 401, 200, 401, 401 ), array_map( fn( $key ) => $this->use_key( $key )->status, $keys ) );
		$listed = array_reverse( array_column( $this->save( 'GET', '/api-keys' ), 'status' ) );
		$this->assertSame( array( 'active', 'revoked', 'active', 'revoked', 'revoked' ), $listed );
		$this->assertCount( 3, $this->save( 'GET', '/audit', array( 'action' => 'api_key.revoked' ) ) );
	}

	public function test_a_key_ends_with_its_maker_however_the_maker_ended() {
		global $wpdb;

		$endings = array(
			fn( $id ) => $wpdb->delete( $wpdb->omobile_api_keys, compact( 'id' ) ),
			// As when the maker is revoked while its request is running.
			fn( $id ) => $wpdb->update( $wpdb->omobile_api_keys, array( 'revoked_at' => '2020-01-01 00:00:00' ), compact( 'id' ) ),
			fn( $id ) => $wpdb->update( $wpdb->omobile_api_keys, array( 'expires_at' => '2020-01-01 00:00:00' ), compact( 'id' ) ),
		);
		foreach ( $endings as $end ) {
			$root       = $this->key();
			$grandchild = $this->made_by( $this->made_by( $root )->body )->body;
			$this->assertSame( 200, $this->use_key( $grandchild )->status );

			$end( $root['id'] );
			$this->assertFails( 401, 'omobile_key_invalid', $this->use_key( $grandchild ) );
		}
	}

	public function test_a_line_of_keys_is_five_long_at_most() {
		$key = $this->key();
		foreach ( range( 2, 5 ) as $generation ) {
			$key = $this->made_by( $key )->body;
		}

		$this->assertSame( 200, $this->use_key( $key )->status );
		$this->assertFails( 403, 'omobile_key_depth', $this->made_by( $key ) );
	}

	public function test_a_deploy_key_ships_a_release_and_can_do_nothing_else() {
		$key   = $this->key( array( 'scope' => 'deploy' ) )['key'];
		$call  = fn( $route, $input = '' ) => $this->app( ...array( ...explode( ' ', $route ), wp_parse_args( $input ), $key, null ) )->status;
		$value = 'key=greeting&type=string&value=Hello';

		$this->assertLessThan( 300, $call( 'POST /admin/flags', $value ) );
		$this->assertLessThan( 300, $call( 'PUT /admin/remote-config', $value ) );
		$this->assertLessThan( 300, $call( 'POST /admin/app-versions', 'platform=ios&version=1.0&status=deprecated' ) );
		$this->assertLessThan( 300, $call( 'POST /admin/push-queue', 'title=Out+now' ) );
		$this->assertSame( 200, $call( 'GET /admin/flags' ) );

		$closed = array( 'POST /admin/api-keys', 'PUT /admin/settings', 'POST /admin/webhooks', 'PUT /admin/push-drivers/fcm' );
		$unseen = array( 'GET /admin/webhooks', 'GET /admin/audit', 'GET /admin/devices', 'GET /admin/push-recipients' );
		foreach ( array( ...$closed, ...$unseen ) as $route ) {
			$this->assertSame( 403, $call( $route ), $route );
		}
	}
}
