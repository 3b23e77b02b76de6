<?php

namespace OForum\Tests\Posting;

use OForum\Tests\ForumTestCase;

class PostingTest extends ForumTestCase {
	public function test_a_post_that_cannot_be_taken_gets_an_error_that_says_why() {
		$room    = $this->room();
		$open    = $this->thread( $room );
		$closed  = $this->thread( $room );
		$foreign = $this->reply( $closed );
		$this->call( 'admin', 'PUT', "threads/{$closed}", array( 'closed' => true ) );

		foreach ( array( array( 400, 'is empty', 'content', '<p>&nbsp;</p>' ), array( 400, '50,000 characters', 'content', str_repeat( 'a', 50001 ) ), array( 403, 'is closed', 'thread_id', $closed ), array( 400, 'not in this thread', 'parent_id', $foreign ) ) as list($status, $words, $field, $value) ) {
			$reply = $this->call(
				'member',
				'POST',
				'replies',
				array( $field => $value ) + array(
					'thread_id' => $open,
					'content'   => 'Hello',
				)
			);
			$this->assertSame( $status, $reply->status );
			$this->assertStringContainsString( $words, $reply->body['message'] );
		}
		$this->assertSame(
			'oforum_room_not_found',
			$this->call(
				'member',
				'POST',
				'threads',
				array(
					'room_id' => 99999,
					'title'   => 'T',
					'content' => 'C',
				)
			)->body['code']
		);
	}

	public function test_only_the_author_within_the_window_or_a_moderator_edits() {
		$id   = $this->reply( $this->thread( $this->room() ) );
		$edit = fn( $login) => $this->call( $login, 'PUT', "replies/{$id}", array( 'content' => "By {$login}" ) )->status;

		$this->assertSame( array( 401, 403, 200 ), array( $edit( null ), $edit( 'member' ), $edit( 'member2' ) ) );
		update_option( 'of_edit_window_minutes', 0 );
		update_user_option( username_exists( 'member' ), 'of_permission_level', 2 );
		$this->assertSame( array( 403, 200 ), array( $edit( 'member2' ), $edit( 'member' ) ) );
	}

	public function test_a_pending_thread_is_announced_once_when_it_is_approved() {
		add_action(
			'of_submitting',
			static function ( $post ) {
				$post->pending = true;
			}
		);
		$before = did_action( 'of_thread_created' );
		$id     = $this->thread( $this->room() );
		$this->assertSame( $before, did_action( 'of_thread_created' ) );

		$this->call( 'admin', 'POST', "threads/{$id}/approve" );
		wp_trash_post( $id );
		wp_untrash_post( $id );
		$this->assertSame( $before + 1, did_action( 'of_thread_created' ) );
	}

	public function test_a_reaction_toggles_with_or_without_its_variation_selector() {
		$id = $this->reply( $this->thread( $this->room() ) );
		\OF_Reactions::toggle( 1, $id, '👍' );
		\OF_Reactions::toggle( 1, $id, '🔥' );

		$this->assertSame(
			array(
				'👍'  => 1,
				'❤️' => 1,
				'🔥'  => 1,
			),
			\OF_Reactions::toggle( 1, $id, "\u{2764}" )['counts']
		);
		$this->assertSame( 'removed', \OF_Reactions::toggle( 1, $id, '❤️' )['action'] );
	}
}
