<?php

namespace OForum\Tests\App;

use OForum\Tests\ForumTestCase;

/** With the real OMobile. What reaches a provider is tested in e2e/journeys. */
abstract class PairTestCase extends ForumTestCase {
	/** Signs in on a new device that takes pushes, and returns the headers of its requests. */
	protected function phone( $username ) {
		$this->act_as( null );
		$install = wp_generate_uuid4();
		$headers = array( 'X-Om-Install-Id' => $install );
		$login   = $this->rest( 'POST', '/omobile/v1/auth/login', compact( 'username' ) + array( 'password' => 'password' ), $headers );

		$headers['Authorization'] = "Bearer {$login->body['access_token']}";
		$this->assertSame( 200, $this->rest( 'POST', '/omobile/v1/devices/register', array( 'push_token' => "{$install}:APA91b" ), $headers )->status );

		return $headers;
	}

	protected function from_app( $headers, $method, $route, $input = array() ) {
		$this->next_request();
		$this->act_as( null );

		return $this->rest( $method, $route, $input, $headers );
	}

	protected function manage( $method, $route, $input = array(), $login = 'admin' ) {
		$this->act_as( $login );

		return $this->rest( $method, "/omobile/v1/admin/{$route}", $input );
	}
}
