<?php

namespace OMobile\Tests;

use Testing\SiteTestCase;

abstract class AppTestCase extends SiteTestCase {
	protected const INSTALL = '7c9e6679-7425-40de-944b-e07fc1f90ae7';
	protected const OTHER   = 'a3bb189e-8bf9-4888-9912-ace4e6543002';

	/** A request from the app. */
	protected function app( $method, $route, $input = array(), $bearer = null, $install = self::INSTALL ) {
		$this->next_request();
		$this->act_as( null );

		return $this->rest(
			$method,
			"/omobile/v1{$route}",
			$input,
			array_filter(
				array(
					'X-Om-Install-Id' => $install,
					'Authorization'   => null === $bearer ? null : "Bearer {$bearer}",
				)
			)
		);
	}

	protected function admin( $method, $route, $input = array() ) {
		$this->act_as( 'admin' );

		return $this->rest( $method, "/omobile/v1/admin{$route}", $input );
	}

	/** An admin request that must succeed. Returns its body. */
	protected function save( $method, $route, $input = array() ) {
		$reply = $this->admin( $method, $route, $input );
		if ( $reply->status >= 300 ) {
			$this->fail( $reply->json );
		}

		return $reply->body;
	}

	protected function flag( $key, $fields = array() ) {
		return $this->save(
			'POST',
			'/flags',
			$fields + array(
				'key'   => $key,
				'type'  => 'boolean',
				'value' => true,
			)
		);
	}

	protected function login( $username = 'member', $password = 'password', $install = self::INSTALL ) {
		return $this->app( 'POST', '/auth/login', compact( 'username', 'password' ), null, $install );
	}

	protected function token( $username = 'member', $install = self::INSTALL ) {
		return $this->login( $username, 'password', $install )->body['access_token'];
	}

	protected function config( $query = array(), $install = self::INSTALL ) {
		update_option( 'omobile_public_config', 1 );

		return $this->app( 'GET', '/config', $query, null, $install );
	}

	protected function assertFails( $status, $code, $reply ) {
		$this->assertSame( array( $status, $code ), array( $reply->status, $reply->body['code'] ?? null ), $reply->json );
	}
}
