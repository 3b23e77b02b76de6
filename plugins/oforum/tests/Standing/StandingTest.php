<?php

namespace OForum\Tests\Standing;

use OForum\Tests\ForumTestCase;

class StandingTest extends ForumTestCase {
	public function test_a_suspension_says_why_and_ends_by_itself() {
		$id     = $this->user( 'mod', 2 );
		$thread = $this->thread( $this->room() );
		\OForum\Subscriptions\Preferences::save( $id, array( 'personal_frequency' => 'none' ) );
		$this->ok(
			'admin',
			'PUT',
			"moderation/members/{$id}",
			array(
				'suspended_until' => gmdate( 'c', time() + 600 ),
				'reason'          => 'Cool \\ down',
			)
		);

		$refusal = $this->try_reply( 'mod', $thread )->body;
		$this->assertSame( 'oforum_suspended', $refusal['code'] );
		$this->assertStringEndsWith( 'Reason: Cool \\ down', $refusal['message'] );
		$this->assertSame( array( 403, array() ), array( $this->call( 'mod', 'GET', 'moderation/counts' )->status, $this->ok( 'mod', 'GET', "threads/{$thread}" )['can'] ) );
		$this->assertStringContainsString( 'Cool \\ down', $this->work()[0]['message'] );

		update_user_option( $id, 'of_suspended_until', gmdate( 'Y-m-d H:i:s', time() - 1 ) );
		$this->assertSame( array( 201, 2, '' ), array( $this->try_reply( 'mod', $thread )->status, $this->ok( 'mod', 'GET', 'me' )['level'], $this->ok( 'mod', 'GET', 'me' )['reason'] ) );
	}

	public function test_moderators_act_only_on_those_below_them() {
		$mods = array( $this->user( 'mod', 2 ), $this->user( 'mod2', 2 ) );
		$try  = fn( $login, $id, $level = -1 ) => array(
			$this->call( $login, 'PUT', "moderation/members/{$id}", compact( 'level' ) )->status,
			$this->call( $login, 'POST', "moderation/members/{$id}/warnings", array( 'message' => 'Mind it' ) )->status,
			$this->call( $login, 'POST', "moderation/members/{$id}/purge" )->status,
		);

		foreach ( array( 1, ...$mods ) as $id ) {
			$this->assertSame( array( 403, 403, 403 ), $try( 'mod', $id ) );
		}
		$this->assertSame( array( 403, 403, 403 ), $try( 'admin', 1 ) );
		$this->assertSame( array( 404, 404, 404 ), $try( 'admin', 99999 ) );
		$this->assertSame( array( 403, 204, 200 ), $try( 'mod', username_exists( 'member' ), 2 ) );
		$this->assertSame( array( 200, 204, 200 ), $try( 'admin', $mods[1] ) );
		$this->assertInstanceOf( \WP_Error::class, \OF_Moderation::shadow_ban_user( 1, $mods[0] ) );
		$this->assertSame( array( 'mod2', 'member' ), array_column( $this->ok( 'mod', 'GET', 'moderation/members', array( 'only' => 'banned' ) ), 'username' ) );
	}

	public function test_removing_a_spammer_takes_all_their_posts_however_many() {
		$id   = username_exists( 'member2' );
		$room = $this->room();
		$good = $this->thread( $room );

		$_SERVER['REMOTE_ADDR'] = '203.0.113.7';
		$this->reply( $this->thread( $room, array(), 'member2' ), array(), 'member' );
		$spam = array_map( fn() => $this->reply( $good ), range( 1, 30 ) );
		\OF_Reactions::toggle( $id, $good, '👍' );
		$_SERVER['REMOTE_ADDR'] = '192.0.2.1';
		$this->report( 'member', $spam[0] );

		$this->assertFalse( $this->ok( 'admin', 'POST', "moderation/members/{$id}/purge", array( 'ban_address' => true ) )['finished'] );
		$mail = $this->work();

		$threads = $this->ok( 'admin', 'GET', 'threads' )['threads'];
		$this->assertSame( array( array( $good ), 0, array() ), array( array_column( $threads, 'id' ), $threads[0]['reply_count'], $threads[0]['reactions'] ) );
		$this->assertSame( array( -1, true, 0 ), array( \OF_Permissions::get_level( $id ), \OF_Permissions::is_ip_banned( '203.0.113.7' ), $this->ok( 'admin', 'GET', 'moderation/counts' )['reports'] ) );
		$this->assertSame( array( array(), array() ), array( $mail, $this->bell( 'member' ) ) );
	}
}
