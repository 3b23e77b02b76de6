<?php

namespace OMobile\Tests\Auth;

use OMobile\Tests\AppTestCase;
use PHPUnit\Framework\Attributes\DataProvider;

final class SignInTest extends AppTestCase {
	public function test_whatever_signs_in_at_wp_login_signs_in_here() {
		$password = 'a\\b "c" \'d\' <e> & ü 👍';
		// As the profile form stores it.
		wp_set_password( wp_slash( $password ), username_exists( 'member' ) );

		foreach ( array( 'member', ' MEMBER ', 'Member@Example.com' ) as $username ) {
			$this->assertSame( 'member', $this->login( $username, $password )->body['user']['username'] );
		}
	}

	public function test_an_application_password_is_not_the_password() {
		add_filter( 'application_password_is_api_request', '__return_true' );
		$created = \WP_Application_Passwords::create_new_application_password( username_exists( 'member' ), array( 'name' => 'Script' ) );

		$this->assertFails( 401, 'omobile_invalid_credentials', $this->login( 'member', $created[0] ) );
	}

	public function test_another_plugin_can_refuse_a_sign_in() {
		add_filter( 'authenticate', static fn() => new \WP_Error( 'held', '<b>Awaiting approval.</b>' ), 99 );

		$this->assertSame( 'Awaiting approval.', $this->login()->body['message'] );
		$this->assertFails( 401, 'omobile_invalid_credentials', $this->login( 'member', 'wrong' ) );
	}

	public function test_five_failures_lock_an_account_and_an_unknown_one_alike() {
		foreach ( array( 'member', 'MEMBER', 'member@example.com', 'Member', 'member' ) as $spelling ) {
			$this->assertSame( $this->login( 'nobody', 'wrong' )->json, $this->login( $spelling, 'wrong' )->json );
		}

		$locked = $this->login();
		$this->assertFails( 429, 'omobile_locked', $locked );
		$this->assertEqualsWithDelta( 900, $locked->headers['Retry-After'], 30 );
		$this->assertFails( 429, 'omobile_locked', $this->login( 'nobody' ) );
		$this->assertSame( 200, $this->login( 'member2' )->status );

		$this->save( 'POST', '/auth/unlock', array( 'identifier' => 'member' ) );
		$this->assertSame( 200, $this->login()->status );
	}

	public function test_twenty_failures_lock_an_address() {
		foreach ( range( 1, 20 ) as $n ) {
			$this->login( "guess{$n}", 'wrong' );
		}

		$this->assertFails( 429, 'omobile_locked', $this->login() );
		$_SERVER['REMOTE_ADDR'] = '192.0.2.1';
		$this->assertSame( 200, $this->login()->status );
	}

	public function test_a_refresh_token_used_after_the_window_ends_that_devices_chain_only() {
		global $wpdb;
		$first     = $this->login()->body;
		$elsewhere = $this->token( 'member', self::OTHER );
		$second    = $this->app( 'POST', '/auth/refresh', $first )->body;
		$this->assertNotSame( $first['refresh_token'], $second['refresh_token'] );
		$this->assertNotContains( $second['refresh_token'], $wpdb->get_col( "SELECT token_hash FROM {$wpdb->omobile_refresh_tokens}" ) );
		$wpdb->query( "UPDATE {$wpdb->omobile_refresh_tokens} SET consumed_at = consumed_at - INTERVAL 31 SECOND" );

		$this->assertFails( 401, 'omobile_token_reused', $this->app( 'POST', '/auth/refresh', $first ) );

		$this->assertFails( 401, 'omobile_token_revoked', $this->app( 'POST', '/auth/refresh', $second ) );
		$this->assertFails( 401, 'omobile_token_revoked', $this->app( 'GET', '/auth/me', array(), $second['access_token'] ) );
		$this->assertSame( 200, $this->app( 'GET', '/auth/me', array(), $elsewhere, self::OTHER )->status );
	}

	public static function endings() {
		return array_map( static fn( $name ) => array( $name ), array( 'logout', 'revoke', 'profile', 'set_password', 'delete_user', 'secret' ) );
	}

	#[DataProvider( 'endings' )]
	public function test_an_ended_session_stops_both_tokens_at_once( $ending ) {
		$tokens = $this->login()->body;
		$id     = $tokens['user']['id'];
		$this->assertSame( 200, $this->app( 'GET', '/auth/me', array(), $tokens['access_token'] )->status );

		match ( $ending ) {
			'logout' => $this->app( 'POST', '/auth/logout', array(), $tokens['access_token'] ),
			'revoke' => $this->save( 'DELETE', '/auth/sessions/' . $this->save( 'GET', '/auth/sessions' )[0]['id'] ),
			'profile' => wp_update_user(
				array(
					'ID'        => $id,
					'user_pass' => 'another one',
				)
			),
			'set_password' => wp_set_password( 'another one', $id ),
			'delete_user' => wp_delete_user( $id ),
			'secret' => $this->save( 'POST', '/auth/secret' ),
		};

		$this->assertSame( 401, $this->app( 'GET', '/auth/me', array(), $tokens['access_token'] )->status );
		$this->assertSame( 401, $this->app( 'POST', '/auth/refresh', $tokens )->status );
	}

	public function test_a_password_that_is_only_hashed_anew_ends_no_session() {
		$tokens = $this->login( 'member', 'password' )->body;
		$status = function ( $password ) use ( $tokens ) {
			// What WordPress does since 6.8, at a sign-in with a password whose hash is of an older kind.
			$rehash = static function ( $user ) use ( $password ) {
				global $wpdb;

				$before = get_user_by( 'login', 'member' );
				$wpdb->update( $wpdb->users, array( 'user_pass' => wp_hash_password( $password ) ), array( 'ID' => $before->ID ) );
				clean_user_cache( $before->ID );
				do_action( 'wp_set_password', $password, $before->ID, $before );

				return $user;
			};
			add_filter( 'authenticate', $rehash, 25 );
			wp_authenticate( 'member', 'password' );
			remove_filter( 'authenticate', $rehash, 25 );

			return $this->app( 'GET', '/auth/me', array(), $tokens['access_token'] )->status;
		};

		$this->assertSame( 200, $status( 'password' ) );
		$this->assertSame( 401, $status( 'another one' ) );
	}

	public function test_a_placeholder_bearer_is_signed_out_and_a_bad_one_is_refused() {
		foreach ( array( 'null', 'undefined', '' ) as $bearer ) {
			$this->assertSame( 200, $this->app( 'GET', '/version-check', array(), $bearer )->status );
		}
		$this->assertFails( 401, 'omobile_token_invalid', $this->app( 'GET', '/version-check', array(), 'abc.def.ghi' ) );
		$this->assertFails( 400, 'omobile_install_id_invalid', $this->app( 'GET', '/version-check', array(), null, 'undefined' ) );
		$this->assertFails( 400, 'omobile_install_id_missing', $this->app( 'GET', '/version-check', array(), null, null ) );
	}
}
