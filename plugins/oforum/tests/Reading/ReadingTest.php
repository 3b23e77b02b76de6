<?php

namespace OForum\Tests\Reading;

use OForum\Tests\ForumTestCase;

class ReadingTest extends ForumTestCase {
	public function test_a_member_is_shown_what_they_have_not_read_and_their_place_never_moves_back() {
		$thread = $this->thread( $this->room() );
		$this->assertSame( array( array( $thread, true, 0 ) ), $this->unread( 'member2' ) );
		$this->assertSame( array( array(), array() ), array( $this->unread( 'member' ), $this->unread( null ) ) );

		$replies = array_map( fn() => $this->reply( $thread, array(), 'admin' ), range( 1, 3 ) );
		$this->ok( 'member2', 'POST', "posts/{$replies[0]}/read" );
		$this->ok( 'member2', 'POST', "posts/{$thread}/read" );
		$this->assertSame( array( array( $thread, false, 2 ) ), $this->unread( 'member2' ) );
		$this->assertSame( array( false, true, true ), array_column( $this->ok( 'member2', 'GET', 'replies', array( 'thread_id' => $thread ) )['replies'], 'unread' ) );

		$this->reply( $thread );
		$this->assertSame( array( array(), array( array( $thread, false, 4 ) ) ), array( $this->unread( 'member2' ), $this->unread( 'member' ) ) );
	}

	public function test_marking_all_read_covers_one_room_or_the_forum_and_nothing_later() {
		$rooms   = array( $this->room(), $this->room() );
		$threads = array_map( array( $this, 'thread' ), $rooms );

		$this->ok( 'member2', 'POST', 'read', array( 'room_id' => $rooms[0] ) );
		$this->assertSame( array( array( $threads[1], true, 0 ) ), $this->unread( 'member2' ) );
		$this->ok( 'member2', 'POST', 'read' );
		$this->assertSame( array(), $this->unread( 'member2' ) );

		$this->reply( $threads[0], array(), 'admin' );
		$this->assertSame( array( array( $threads[0], false, 1 ) ), $this->unread( 'member2' ) );
	}

	public function test_unanswered_lists_open_threads_that_only_their_author_has_written_in() {
		$room = $this->room();
		$own  = $this->thread( $room );
		$this->reply( $own, array(), 'member' );
		$this->reply( $this->thread( $room ) );
		update_post_meta( $this->thread( $room ), 'of_thread_type', 'announcement' );
		$this->ok( 'admin', 'PUT', "threads/{$this->thread( $room )}", array( 'closed' => true ) );

		$list = $this->ok(
			null,
			'GET',
			'threads',
			array(
				'only'     => 'unanswered',
				'per_page' => 1,
			)
		);
		$this->assertSame( array( array( $own ), 1 ), array( array_column( $list['threads'], 'id' ), $list['total'] ) );
	}

	public function test_the_pulse_takes_three_queries() {
		$thread = $this->thread( $this->room() );
		$pulse  = fn() => $this->ok( null, 'GET', "threads/{$thread}/pulse" );
		$before = $pulse();
		$this->reply( $thread );
		$this->next_request();
		wp_load_alloptions();

		$this->assertCount( 3, $this->queries_of( $pulse ) );
		$this->assertNotSame( $before, $pulse() );
	}

	private function unread( $login ) {
		$threads = $this->ok( $login, 'GET', 'threads', array( 'only' => 'unread' ) )['threads'];
		$this->assertSame( $threads, array_values( array_filter( $this->ok( $login, 'GET', 'threads' )['threads'], static fn( $thread ) => $thread['unread_url'] ) ) );

		return array_map( static fn( $thread ) => array( $thread['id'], $thread['unread'], $thread['unread_replies'] ), $threads );
	}
}
