<?php

namespace OMobile\Tests\ApiKeys;

use OMobile\Tests\AppTestCase;

final class ApiKeysTest extends AppTestCase {
	private function key( $fields = array() ) {
		return $this->save( 'POST', '/api-keys', $fields + array( 'name' => 'Build' ) );
	}

	private function use_key( $key ) {
		return $this->app( 'GET', '/admin/flags', array(), $key['key'], null );
	}

	public function test_a_key_is_shown_once_and_stored_nowhere() {
		global $wpdb;
		$key = $this->key();

		$this->assertMatchesRegularExpression( "/^omk_{$key['prefix']}[0-9a-f]{32}$/", $key['key'] );
		$this->assertSame( 200, $this->use_key( $key )->status );
		$seen = array( $this->save( 'GET', '/api-keys' ), $this->save( 'GET', '/audit' ), $wpdb->get_results( "SELECT * FROM {$wpdb->omobile_api_keys}" ) );
		$this->assertStringNotContainsString( substr( $key['key'], 12 ), json_encode( $seen ) );
	}

	public function test_rate_address_expiry_and_revocation_hold() {
		global $wpdb;
		$limited = $this->key( array( 'rate_limit' => 2 ) );
		$this->assertSame( array( 200, 200, 429 ), array_map( fn() => $this->use_key( $limited )->status, range( 1, 3 ) ) );

		$bound = $this->key( array( 'ip_whitelist' => array( '192.0.2.0/24' ) ) );
		$this->assertFails( 403, 'omobile_key_address', $this->use_key( $bound ) );
		$_SERVER['REMOTE_ADDR'] = '192.0.2.9';
		$this->assertSame( 200, $this->use_key( $bound )->status );

		$wpdb->update( $wpdb->omobile_api_keys, array( 'expires_at' => gmdate( 'Y-m-d H:i:s', time() - 1 ) ), array( 'id' => $bound['id'] ) );
		$this->assertFails( 401, 'omobile_key_expired', $this->use_key( $bound ) );

		$this->save( 'DELETE', "/api-keys/{$limited['id']}" );
		$this->assertFails( 401, 'omobile_key_invalid', $this->use_key( $limited ) );
	}
}
