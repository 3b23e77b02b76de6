<?php

namespace OForum\Tests\Reshaping;

use OForum\Tests\ForumTestCase;

class ReshapingTest extends ForumTestCase {
	public function test_a_merge_takes_everything_along_and_notifies_no_follower() {
		$into   = $this->thread(
			$this->room(),
			array(
				'type' => 'question',
				'tags' => array( 'a' ),
			),
			'admin'
		);
		$room   = $this->room();
		$from   = $this->thread(
			$room,
			array(
				'type'  => 'question',
				'title' => 'Zebra',
				'tags'  => array( 'A', 'b' ),
				'poll'  => array(
					'options' => array(
						'X',
						'Y',
					),
				),
			)
		);
		$answer = $this->reply( $from, array( 'content' => 'Stripes' ) );
		$this->ok( 'member', 'PUT', "threads/{$from}/solution", array( 'reply_id' => $answer ) );
		$this->ok( 'member2', 'PUT', "threads/{$from}/ballot", array( 'choices' => array( 1 ) ) );
		$this->ok( 'member2', 'PUT', "bookmarks/{$from}" );
		\OF_Reactions::toggle( 1, $from, '👍' );
		$before = did_action( 'of_reply_created' );

		$thread  = $this->ok( 'admin', 'POST', "threads/{$from}/merge", compact( 'into' ) );
		$replies = $this->ok( 'member2', 'GET', 'replies', array( 'thread_id' => $into ) )['replies'];

		$this->assertSame( array( 2, $answer, array( 'a', 'b' ), 1 ), array( $thread['reply_count'], $thread['solution_id'], array_column( $thread['tags'], 'name' ), $thread['poll']['voters'] ) );
		$this->assertSame( array( array( $from, $answer ), array( '👍' => 1 ), true ), array( array_column( $replies, 'id' ), $replies[0]['reactions'], $replies[0]['bookmarked'] ) );
		$this->assertSame( array( 0, $before ), array( $this->ok( null, 'GET', "rooms/{$room}" )['thread_count'], did_action( 'of_reply_created' ) ) );
		$this->assertSame( array( $into ), array_column( $this->ok( 'member', 'GET', 'subscriptions' ), 'object_id' ) );
		$this->ok( 'member', 'PUT', "replies/{$from}", array( 'content' => 'Edited' ) );
		foreach ( array( 'zebra', 'stripes' ) as $q ) {
			$this->assertSame( array( $into ), array_column( $this->ok( null, 'GET', 'search', compact( 'q' ) )['results'], 'thread_id' ) );
		}

		// The mail that was waiting still goes out, and its link leaves the merged thread.
		$mail = current( preg_grep( '/Stripes/', array_column( wp_list_filter( $this->work(), array( 'to' => 'member@example.com' ) ), 'message' ) ) );
		preg_match( '/token=([\w.-]+)/', $mail, $token );
		$this->ok( null, 'POST', 'unsubscribe', array( 'token' => $token[1] ) );
		$this->assertSame( array(), $this->ok( 'member', 'GET', 'subscriptions' ) );
		$this->assertNotSame( 'zebra', get_post( $this->thread( $room, array( 'title' => 'Zebra' ) ) )->post_name );
	}

	public function test_a_split_takes_the_picked_replies_or_all_from_one_on() {
		$from    = $this->thread( $this->room(), array( 'type' => 'question' ) );
		$replies = array_map( fn( $number ) => $this->reply( $from, array( 'content' => "Reply{$number}" ) ), range( 0, 4 ) );
		$room_id = $this->room();
		$ids     = fn( $thread_id ) => array_column( $this->ok( null, 'GET', 'replies', compact( 'thread_id' ) )['replies'], 'id' );
		$this->ok( 'member', 'PUT', "threads/{$from}/solution", array( 'reply_id' => $replies[3] ) );
		$this->ok( 'manager', 'POST', "posts/{$replies[4]}/read" );

		$new = $this->ok(
			'admin',
			'POST',
			"threads/{$from}/split",
			array(
				'reply_ids' => array( $replies[3], $replies[1] ),
				'title'     => 'A <b> title',
			) + compact( 'room_id' )
		);
		$this->assertSame( array( $replies[1], 'A <b> title', $room_id, 'member2', array( $replies[3] ) ), array( $new['id'], $new['title'], $new['room_id'], $new['author']['username'], $ids( $new['id'] ) ) );
		$this->assertSame( array( false, '0' ), array( $this->ok( null, 'GET', "threads/{$from}" )['solved'], get_post_meta( $replies[3], 'of_reply_is_solution', true ) ) );
		$this->assertSame( array( true, true, 0 ), array( \OF_Notify::is_subscribed( username_exists( 'member' ), 'thread', $new['id'] ), \OF_Notify::is_subscribed( username_exists( 'member2' ), 'thread', $new['id'] ), $this->ok( 'manager', 'GET', 'threads', array( 'only' => 'unread' ) )['total'] ) );
		$this->assertSame( $new['id'], $this->ok( null, 'GET', 'search', array( 'q' => 'reply3' ) )['results'][0]['thread_id'] );

		$this->ok(
			'admin',
			'POST',
			"threads/{$from}/split",
			array(
				'reply_ids' => array( $replies[2] ),
				'and_later' => true,
				'title'     => 'Rest',
			)
		);
		$this->assertSame( array( array( $replies[0] ), array( $replies[4] ) ), array( $ids( $from ), $ids( $replies[2] ) ) );
	}

	public function test_what_cannot_be_done_is_refused_with_its_cause_and_changes_nothing() {
		$this->user( 'mod', 2 );
		$this->user( 'newbie' );
		$room    = $this->room();
		$poll    = array( 'poll' => array( 'options' => array( 'X', 'Y' ) ) );
		$id      = $this->thread( $room, $poll );
		$other   = $this->thread( $room, $poll );
		$waiting = $this->reply( $id, array(), 'newbie' );
		$closed  = $this->thread(
			$this->room(
				array(
					'visibility'    => 'role',
					'required_role' => 'editor',
				)
			),
			array(),
			'admin'
		);
		$merge   = fn( $into ) => $this->call( 'mod', 'POST', "threads/{$id}/merge", compact( 'into' ) )->body['message'];
		$split   = fn( ...$reply_ids ) => $this->call( 'mod', 'POST', "threads/{$id}/split", compact( 'reply_ids' ) + array( 'title' => 'T' ) )->body['message'];

		foreach ( array(
			'another thread'           => $merge( $id ),
			'Both threads have a poll' => $merge( $other ),
			'not open to you'          => $merge( $closed ),
			'Approve it first'         => $merge( $this->thread( $room, array(), 'newbie' ) ),
			'must be visible'          => $split( $waiting ),
			'not in this thread'       => $split( $this->reply( $other ) ),
		) as $cause => $message ) {
			$this->assertStringContainsString( $cause, $message );
		}
		$this->assertSame( array( $waiting ), array_column( $this->ok( 'mod', 'GET', 'replies', array( 'thread_id' => $id ) )['replies'], 'id' ) );
	}

	public function test_a_reply_that_is_posted_during_a_merge_lands_in_the_merged_thread() {
		$room = $this->room();
		$from = $this->thread( $room );
		$into = $this->thread( $room );
		add_action( 'of_submitting', fn() => $this->ok( 'admin', 'POST', "threads/{$from}/merge", array( 'into' => $into ) ) );

		$this->assertSame( $into, $this->try_reply( 'member2', $from )->body['thread_id'] );
		$this->assertSame( 2, $this->ok( null, 'GET', "threads/{$into}" )['reply_count'] );
	}
}
