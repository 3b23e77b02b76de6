<?php

namespace OForum\Tests\Blocking;

use OForum\Tests\ForumTestCase;

class BlockingTest extends ForumTestCase {
	public function test_a_blocked_members_posts_stay_marked_for_the_blocker_alone() {
		$reply = $this->reply( $this->thread( $this->room() ) );
		$this->block( 'member', 'member2' );
		$this->block( 'member', 'member2' );
		$marked = fn( $login ) => $this->ok( $login, 'GET', "replies/{$reply}" )['author']['is_blocked'];

		$this->assertSame( array( true, false, false, false ), array_map( $marked, array( 'member', 'member2', 'admin', null ) ) );
		$this->assertSame( '<p>An answer</p>', $this->ok( 'member', 'GET', "replies/{$reply}" )['content'] );
		$this->assertSame( array( 'member2' ), array_column( $this->ok( 'member', 'GET', 'blocks' ), 'username' ) );

		$this->ok( 'member', 'DELETE', 'blocks/' . username_exists( 'member2' ) );
		$this->assertFalse( $marked( 'member' ) );
	}

	public function test_a_block_stops_notifications_and_waiting_mail_and_none_are_made_up_for_later() {
		$thread = $this->thread( $this->room() );
		$this->reply( $thread );
		$this->block( 'member', 'member2' );
		$this->reply( $thread, array( 'content' => 'Hey @member' ) );
		$this->reply( $thread );

		$this->assertSame( array( array(), array() ), array( $this->bell( 'member' ), $this->work() ) );

		$this->ok( 'member', 'DELETE', 'blocks/' . username_exists( 'member2' ) );
		$this->assertSame( array( array( 'new_reply' ), array() ), array( $this->bell( 'member' ), $this->work() ) );
	}

	public function test_a_blocked_moderators_notice_still_arrives() {
		$this->block( 'member', 'admin' );
		$this->ok( 'admin', 'POST', 'moderation/members/' . username_exists( 'member' ) . '/warnings', array( 'message' => 'Mind it' ) );

		$this->assertSame( array( 'moderation_notice' ), $this->bell( 'member' ) );
		$this->assertCount( 1, $this->work() );
	}

	public function test_who_can_block_whom_and_how_many() {
		global $wpdb;

		$me = $this->user( 'banned', -1 );
		$this->block( 'banned', 'member' );
		$status = fn( $login, $id ) => $this->call( $login, 'PUT', "blocks/{$id}" )->status;
		$this->assertSame( array( 400, 404, 401 ), array( $status( 'banned', $me ), $status( 'banned', 99999 ), $status( null, $me ) ) );

		$wpdb->query( "INSERT INTO {$wpdb->users} (ID, user_login, user_nicename, user_email) SELECT 100 + seq, CONCAT('f', seq), CONCAT('f', seq), CONCAT('f', seq, '@example.com') FROM seq_1_to_999" );
		$wpdb->query( $wpdb->prepare( "INSERT INTO {$wpdb->of_blocks} (user_id, blocked_id, created_at) SELECT %d, 100 + seq, NOW() FROM seq_1_to_999", $me ) );
		$this->next_request();
		$this->assertSame( array( 409, 200 ), array( $status( 'banned', username_exists( 'member2' ) ), $status( 'banned', username_exists( 'member' ) ) ) );
	}

	public function test_a_block_outlasts_the_erasure_of_its_target_but_not_their_account() {
		global $wpdb;

		$this->block( 'member', 'member2' );
		apply_filters( 'wp_privacy_personal_data_erasers', array() )['oforum']['callback']( 'member2@example.com', 1 );
		$this->assertSame( '1', $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->of_blocks}" ) );

		wp_delete_user( username_exists( 'member2' ) );
		$this->assertSame( '0', $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->of_blocks}" ) );
	}

	public function test_reading_costs_a_member_one_query_for_blocks_and_a_guest_none() {
		$thread = $this->thread( $this->room() );
		$this->reply( $thread );
		$cost = function ( $login ) use ( $thread ) {
			$this->next_request();

			return count( preg_grep( '/of_blocks/', $this->queries_of( fn() => array( $this->ok( $login, 'GET', 'threads' ), $this->ok( $login, 'GET', 'replies', array( 'thread_id' => $thread ) ) ) ) ) );
		};

		$this->assertSame( array( 0, 1 ), array( $cost( null ), $cost( 'member' ) ) );
	}

	private function block( $login, $other ) {
		$this->ok( $login, 'PUT', 'blocks/' . username_exists( $other ) );
	}
}
