<?php

namespace OMobile\Tests\Auth;

use OMobile\Tests\AppTestCase;

final class SharedAddressTest extends AppTestCase {
	protected function setUp(): void {
		parent::setUp();
		update_option( 'omobile_address_failure_limit', 3 );
	}

	private function lock_the_address() {
		foreach ( range( 1, 3 ) as $n ) {
			$this->login( "typo{$n}", 'wrong', wp_generate_uuid4() );
		}
	}

	private function logout( $token ) {
		$this->assertSame( 200, $this->app( 'POST', '/auth/logout', array(), $token )->status );
	}

	public function test_an_address_lock_spares_only_an_install_that_has_signed_in_to_that_account() {
		$this->logout( $this->token() );
		$this->lock_the_address();

		$this->assertFails( 401, 'omobile_invalid_credentials', $this->login( 'member', 'wrong' ) );
		$this->assertSame( 200, $this->login( 'Member@example.com' )->status );
		$this->assertFails( 429, 'omobile_locked', $this->login( 'member', 'password', self::OTHER ) );
		$this->assertFails( 429, 'omobile_locked', $this->login( 'member2' ) );
		$this->assertFails( 429, 'omobile_locked', $this->login( 'nobody' ) );
	}

	public function test_a_known_install_is_still_held_by_the_accounts_lock_and_locks_no_neighbour() {
		$this->token();

		$statuses = array_map( fn() => $this->login( 'member', 'wrong' )->status, range( 1, 6 ) );

		$this->assertSame( array( 401, 401, 401, 401, 401, 429 ), $statuses );
		$this->assertSame( 200, $this->login( 'member2', 'password', self::OTHER )->status );
	}

	public function test_a_session_from_before_installs_were_remembered_counts_also_after_its_end() {
		$token = $this->token();
		delete_user_option( username_exists( 'member' ), 'omobile_known_installs' );
		$this->lock_the_address();

		$this->assertFails( 401, 'omobile_invalid_credentials', $this->login( 'member', 'wrong' ) );
		$this->logout( $token );
		$this->assertSame( 200, $this->login()->status );
	}

	public function test_a_signed_in_user_can_change_their_password_at_a_locked_address() {
		$token = $this->token();
		$this->lock_the_address();

		$change = wp_parse_args( 'password=password&new_password=something+longer' );
		$this->assertSame( 200, $this->app( 'POST', '/auth/password/change', $change, $token )->status );
	}

	public function test_erasing_a_person_forgets_their_installs() {
		$this->token();
		apply_filters( 'wp_privacy_personal_data_erasers', array() )['omobile']['callback']( 'member@example.com', 1 );
		$this->lock_the_address();

		$this->assertFails( 429, 'omobile_locked', $this->login() );
	}

	public function test_the_limits_on_sign_ups_and_resets_are_settings() {
		update_option( 'users_can_register', 1 );
		$this->save( 'PUT', '/settings', wp_parse_args( 'omobile_signup_limit=22&omobile_password_reset_limit=21' ) );
		$accepted = function ( $route ) {
			$input = static fn( $n ) => wp_parse_args( "username=new{$n}&email=new{$n}@example.com&password=a+long+one&key=k&new_password=a+long+one" );

			return count( array_filter( range( 1, 23 ), fn( $n ) => 429 !== $this->app( 'POST', $route, $input( $n ) )->status ) );
		};

		$this->assertSame( array( 22, 21, 21 ), array_map( $accepted, array( '/auth/signup', '/auth/password/forgot', '/auth/password/reset' ) ) );
	}
}
