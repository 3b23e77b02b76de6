<?php

namespace OMobile\Tests\Accounts;

use OMobile\Tests\AppTestCase;

final class AccountsTest extends AppTestCase {
	private const NEWCOMER = array(
		'username' => 'newcomer',
		'email'    => 'new@example.com',
		'password' => 'it\'s a \\ secret',
	);

	public function test_sign_up_follows_the_sites_setting() {
		$this->assertFails( 403, 'omobile_signup_closed', $this->app( 'POST', '/auth/signup', self::NEWCOMER ) );

		update_option( 'users_can_register', 1 );
		$reply = $this->app(
			'POST',
			'/auth/signup',
			self::NEWCOMER + array(
				'role'         => 'administrator',
				'display_name' => 'Q & A 👍',
			)
		);

		$this->assertSame( array( 201, array( 'subscriber' ), 'Q & A 👍' ), array( $reply->status, $reply->body['user']['roles'], $reply->body['user']['display_name'] ) );
		$this->assertSame( 200, $this->login( 'newcomer', self::NEWCOMER['password'] )->status );
		do_action( 'omobile_send_account_mail' );
		$this->assertSame( array( 'admin@example.com' ), array_column( $this->take_mail(), 'to' ) );
	}

	public function test_sign_up_names_what_is_wrong_but_not_which_name_is_taken() {
		update_option( 'users_can_register', 1 );
		$attempt = fn( $fields ) => $this->app( 'POST', '/auth/signup', $fields + self::NEWCOMER );

		foreach ( array(
			'username' => 'a@example.com',
			'email'    => 'nobody',
			'password' => 'short',
		) as $field => $value ) {
			$this->assertSame( array( $field ), array_keys( $attempt( array( $field => $value ) )->body['data']['params'] ) );
		}
		$this->assertFails( 409, 'omobile_name_taken', $attempt( array( 'username' => 'Member' ) ) );
		$this->assertSame( $attempt( array( 'username' => 'Member' ) )->json, $attempt( array( 'email' => 'member@example.com' ) )->json );
		$this->assertFalse( username_exists( 'newcomer' ) );
	}

	public function test_a_reset_reveals_nothing_works_once_and_ends_old_sessions() {
		$token  = $this->token();
		$forgot = fn( $username ) => $this->app( 'POST', '/auth/password/forgot', compact( 'username' ) );
		$this->assertEquals( $forgot( 'nobody@example.com' ), $forgot( 'member@example.com' ) );
		$this->assertSame( array(), $this->take_mail() );

		do_action( 'omobile_send_account_mail' );
		$mail = $this->take_mail();
		$this->assertSame( array( 'member@example.com' ), array_column( $mail, 'to' ) );
		preg_match( '/key=(\w+)/', $mail[0]['message'], $found );
		$reset = array(
			'username'     => 'member',
			'key'          => $found[1],
			'new_password' => 'a new "one"',
		);

		$this->assertSame( 204, $this->app( 'POST', '/auth/password/reset', $reset )->status );
		$this->assertFails( 400, 'omobile_reset_key_invalid', $this->app( 'POST', '/auth/password/reset', $reset ) );
		$this->assertSame( 401, $this->app( 'GET', '/auth/me', array(), $token )->status );
		$this->assertSame( 200, $this->login( 'member', 'a new "one"' )->status );
	}

	public function test_reset_mail_is_limited_per_account_and_per_address() {
		$statuses = array_map( fn() => $this->app( 'POST', '/auth/password/forgot', array( 'username' => 'member' ) )->status, range( 1, 21 ) );
		do_action( 'omobile_send_account_mail' );

		$this->assertSame(
			array(
				202 => 20,
				429 => 1,
			),
			array_count_values( $statuses )
		);
		$this->assertCount( 3, $this->take_mail() );
	}

	public function test_changing_the_password_keeps_only_this_install_signed_in() {
		$here      = $this->token();
		$elsewhere = $this->token( 'member', self::OTHER );
		$change    = fn( $password ) => $this->app(
			'POST',
			'/auth/password/change',
			array(
				'password'     => $password,
				'new_password' => 'something longer',
			),
			$here
		);

		$this->assertFails( 403, 'omobile_wrong_password', $change( 'wrong' ) );
		$fresh = $change( 'password' )->body['access_token'];

		$this->assertSame( array( 401, 401, 200 ), array_map( fn( $token ) => $this->app( 'GET', '/auth/me', array(), $token )->status, array( $here, $elsewhere, $fresh ) ) );
	}

	public function test_users_see_and_end_only_their_own_sessions() {
		$mine   = $this->token();
		$theirs = $this->token( 'member2', self::OTHER );
		$listed = $this->app( 'GET', '/auth/sessions', array(), $mine )->body;
		$this->assertSame( array( true ), array_column( $listed, 'current' ) );

		$this->assertSame( 404, $this->app( 'DELETE', "/auth/sessions/{$listed[0]['id']}", array(), $theirs )->status );
		$this->assertSame( 204, $this->app( 'DELETE', "/auth/sessions/{$listed[0]['id']}", array(), $mine )->status );
		$this->assertSame( 401, $this->app( 'GET', '/auth/me', array(), $mine )->status );
	}

	public function test_deleting_an_account_needs_the_password_spares_admins_and_keeps_posts() {
		$post   = wp_insert_post(
			array(
				'post_title'  => 'Kept',
				'post_status' => 'publish',
				'post_author' => username_exists( 'member' ),
			)
		);
		$delete = fn( $login, $password ) => $this->app( 'POST', '/auth/account/delete', compact( 'password' ), $this->token( $login ) );

		$this->assertFails( 403, 'omobile_admin_account', $delete( 'admin', 'password' ) );
		$this->assertFails( 403, 'omobile_wrong_password', $delete( 'member', 'wrong' ) );
		$this->assertSame( 204, $delete( 'member', 'password' )->status );

		$this->assertSame( array( false, 1, 'publish' ), array( username_exists( 'member' ), username_exists( 'admin' ), get_post_status( $post ) ) );
	}
}
