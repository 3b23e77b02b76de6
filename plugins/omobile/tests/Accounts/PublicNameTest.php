<?php

namespace OMobile\Tests\Accounts;

use OMobile\Tests\AppTestCase;

final class PublicNameTest extends AppTestCase {
	public function test_an_author_whose_login_is_an_email_address_is_not_named_by_it() {
		$author = wp_create_user( 'jane@shop.test', 'password', 'jane@shop.test' );
		$post   = wp_insert_post( wp_parse_args( "post_title=News&post_status=publish&post_author={$author}" ) );

		foreach ( array( '/content/posts', "/content/posts/{$post}" ) as $route ) {
			$reply = $this->app( 'GET', $route );
			$this->assertStringContainsString( 'News', $reply->json );
			$this->assertDoesNotMatchRegularExpression( '/shop.test/', $reply->json );
		}
		$this->assertNotSame( '', $reply->body['author']['name'] );
	}

	public function test_sign_up_makes_no_name_of_an_email_address() {
		update_option( 'users_can_register', 1 );
		$names = array(
			'jane@shop.test'        => false,
			'Jane <jane@shop.test>' => false,
			''                      => false,
			'Jane @ home'           => true,
		);

		foreach ( array_keys( $names ) as $n => $display_name ) {
			$input = compact( 'display_name' ) + wp_parse_args( "username=jane{$n}&email=jane{$n}@shop.test&password=a+long+one" );
			$user  = get_userdata( $this->app( 'POST', '/auth/signup', $input )->body['user']['id'] );

			$this->assertSame( $names[ $display_name ] ? $display_name : "jane{$n}", $user->display_name );
			$this->assertSame( array( "jane{$n}", "jane{$n}" ), array( $user->user_nicename, $user->nickname ) );
		}
	}
}
