<?php

namespace OForum\Tests\Bans;

use OForum\Tests\ForumTestCase;

class BansTest extends ForumTestCase {
	public function test_a_ban_covers_its_address_or_range_in_any_spelling_until_it_expires_in_utc() {
		update_option( 'timezone_string', 'Pacific/Auckland' );
		foreach ( array( ' 203.0.113.7 ', '198.51.100.77/24', '2001:DB8:0::/48' ) as $range ) {
			$this->assertTrue( \OF_Moderation::ban_ip( $range, 1, 'Spam', null ) );
		}
		\OF_Moderation::ban_ip( '192.0.2.1', 1, '100%s', gmdate( 'Y-m-d H:i:s', time() + 600 ) );
		\OF_Moderation::ban_ip( '192.0.2.2', 1, '', gmdate( 'Y-m-d H:i:s', time() - 600 ) );

		$banned = array( '203.0.113.7', '::ffff:203.0.113.7', '198.51.100.1', '2001:db8:0:ffff::1', '192.0.2.1' );
		$this->assertSame( $banned, array_filter( array( ...$banned, '203.0.113.70', '198.51.101.1', '2001:db8:1::1', '192.0.2.2', '', 'x' ), array( \OF_Permissions::class, 'is_ip_banned' ) ) );
		$this->assertSame( array( '100%s', 'Spam', 'Spam', 'Spam' ), array_column( $this->ok( 'admin', 'GET', 'moderation/ip-bans' ), 'reason' ) );

		$this->assertTrue( \OF_Moderation::unban_ip( '198.51.100.0/24', 1 ) );
		$this->assertFalse( \OF_Permissions::is_ip_banned( '198.51.100.1' ) );
		$this->assertSame( array( 'ip_unban', 'ip_ban' ), array_column( \OF_Moderation::get_log( 2 ), 'action' ) );
		$this->assertSame( 'rest_invalid_param', \OF_Moderation::ban_ip( '203.0.113', 1 )->get_error_code() );
	}

	public function test_a_banned_address_cannot_write_and_a_forwarding_header_neither_frees_nor_frames() {
		$thread = $this->thread( $this->room() );
		\OF_Moderation::ban_ip( '203.0.113.7', 1 );
		$from = function ( $address, $forwarded, $login = 'member2' ) use ( $thread ) {
			$_SERVER['REMOTE_ADDR']          = $address;
			$_SERVER['HTTP_X_FORWARDED_FOR'] = $forwarded;

			return $this->try_reply( $login, $thread )->status;
		};

		$this->assertSame( array( 403, 201, 201 ), array( $from( '203.0.113.7', '192.0.2.1' ), $from( '192.0.2.1', '203.0.113.7' ), $from( '203.0.113.7', '', 'admin' ) ) );
		update_option( 'of_trusted_proxies', array( '192.0.2.0/24' ) );
		$this->assertSame( 403, $from( '192.0.2.1', '203.0.113.7' ) );
	}

	public function test_a_moderator_cannot_lock_themselves_out() {
		$this->user( 'mod', 2 );
		$_SERVER['REMOTE_ADDR'] = '203.0.113.7';

		$this->assertStringContainsString( 'your own address', $this->call( 'mod', 'POST', 'moderation/ip-bans', array( 'ip_address' => '203.0.0.0/16' ) )->body['message'] );
		$this->assertFalse( \OF_Permissions::is_ip_banned( '203.0.113.7' ) );
	}
}
