<?php

namespace OForum\Tests\Alerts;

use OForum\Tests\ForumTestCase;

final class AlertsTest extends ForumTestCase {
	private $thread;

	protected function setUp(): void {
		parent::setUp();
		$this->user( 'mod', 2 );
		$this->user( 'newcomer' );
		$this->thread = $this->thread( $this->room(), array( 'title' => 'Offers' ) );
		$this->work();
	}

	private function hold() {
		return $this->reply( $this->thread, array( 'content' => 'Cheap watches' ), 'newcomer' );
	}

	/** Subjects by recipient. */
	private function mail() {
		$subjects = array();
		foreach ( $this->work() as $mail ) {
			$this->assertStringNotContainsString( 'Cheap watches', wp_json_encode( $mail ) );
			$subjects[ strtok( current( (array) $mail['to'] ), '@' ) ][] = preg_replace( '/^\[.*?\] /', '', $mail['subject'] );
		}

		return $subjects;
	}

	private function unread( $login ) {
		return $this->ok( $login, 'GET', 'notifications' )['unread'];
	}

	public function test_the_first_waiting_post_is_mailed_at_once_and_later_ones_together() {
		$this->hold();
		$this->ok( 'mod', 'PUT', 'blocks/' . username_exists( 'newcomer' ) );
		$first = array( 'A post in “Offers” waits for approval' );
		$this->assertEquals(
			array(
				'admin' => $first,
				'mod'   => $first,
			),
			$this->mail()
		);
		$this->assertStringContainsString( 'of_view=moderation&section=pending', $this->bell( 'mod', 'url' )[0] );

		list( $handled ) = array( $this->hold(), $this->hold(), $this->hold() );
		$this->assertSame( array(), $this->mail() );
		$this->assertSame( 4, $this->unread( 'mod' ) );

		$this->ok( 'admin', 'DELETE', "replies/{$handled}" );
		$this->work();
		$this->let_time_pass( 61 );
		$this->assertSame( array( '2 more updates from the forum' ), $this->mail()['mod'] );
		$this->assertSame( array(), $this->bell( 'member' ) );
	}

	public function test_what_one_moderator_has_approved_is_read_for_all() {
		$reply = $this->hold();
		$this->work();
		$this->ok(
			'admin',
			'POST',
			'moderation/posts',
			array(
				'ids'    => array( $reply ),
				'action' => 'approve',
			)
		);

		$this->assertSame( array( 0, 0 ), array( $this->unread( 'mod' ), $this->unread( 'admin' ) ) );
	}

	public function test_a_post_is_reported_to_moderators_once_and_without_its_reporter() {
		$this->user( 'other', 1 );
		$reports = array( $this->report( 'member2', $this->thread, 'offensive' ) );
		$this->work();
		$reports[] = $this->report( 'other', $this->thread );
		$this->work();

		$this->assertSame( array( "A post in “Offers” was reported\nA member finds it offensive." ), $this->bell( 'mod', 'message' ) );
		$this->assertSame( array( null ), $this->bell( 'mod', 'from' ) );

		foreach ( array( 1, 0 ) as $index => $left ) {
			$this->ok(
				'admin',
				'POST',
				'moderation/reports',
				array(
					'ids'    => array( $reports[ $index ] ),
					'action' => 'dismiss',
				)
			);
			$this->assertSame( $left, $this->unread( 'mod' ) );
		}
	}

	public function test_a_rooms_own_moderator_is_told_of_that_room_alone() {
		$desk = array(
			'name'            => 'Desk',
			'private_threads' => true,
			'moderator_ids'   => array( $this->user( 'helper', 1 ) ),
		);
		$this->hold();
		$this->thread( $this->room( $desk ), array( 'title' => 'Help me' ), 'newcomer' );
		$this->work();

		$this->assertSame( array( "A post in “Help me” waits for approval\nIt is by a new member." ), $this->bell( 'helper', 'message' ) );
	}

	public function test_only_moderators_who_see_the_room_are_told_and_mail_follows_their_choice() {
		$room   = $this->room(
			array(
				'name'          => 'Staff',
				'visibility'    => 'role',
				'required_role' => 'editor',
			)
		);
		$thread = $this->thread( $room, array(), 'admin' );
		$this->user( 'writer', null, 'editor' );
		$this->user( 'quiet', 2, 'editor' );
		update_user_option( username_exists( 'quiet' ), 'of_personal_frequency', 'none' );
		$this->reply( $thread, array(), 'writer' );

		$this->assertSame( array( 'admin' ), array_keys( $this->mail() ) );
		$this->assertSame( array( array( 'post_waiting' ), array() ), array( $this->bell( 'quiet' ), $this->bell( 'mod' ) ) );
	}
}
