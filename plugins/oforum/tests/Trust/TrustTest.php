<?php

namespace OForum\Tests\Trust;

use OForum\Tests\ForumTestCase;

class TrustTest extends ForumTestCase {
	public function test_a_newcomer_waits_once_then_only_with_a_link_until_level_one() {
		$id     = $this->user( 'newbie' );
		$thread = $this->thread( $this->room() );
		$status = fn( $content ) => $this->try_reply( 'newbie', $thread, $content )->body['status'];

		$first = $this->try_reply( 'newbie', $thread )->body;
		$this->assertSame( array( 'pending', 'pending', true ), array( $first['status'], $status( 'Again' ), \OF_Trust::requires_approval( $id ) ) );
		$this->assertSame( array( 200, 404 ), array( $this->call( 'newbie', 'GET', "replies/{$first['id']}" )->status, $this->call( 'member', 'GET', "replies/{$first['id']}" )->status ) );

		$this->ok( 'admin', 'POST', "replies/{$first['id']}/approve" );
		$this->ok( 'newbie', 'DELETE', "replies/{$first['id']}" );
		$this->assertFalse( \OF_Trust::requires_approval( $id ) );
		$this->assertSame( array( 'pending', 'pending', 'pending' ), array_map( $status, array( '<a href="https://example.com">x</a>', 'See HTTPS://example.com', 'www.example.com' ) ) );
		$this->assertSame( array( 'first_post', 'link', 'link', 'link' ), array_column( $this->ok( 'admin', 'GET', 'moderation/pending' ), 'held_for' ) );

		$this->assertSame( array_fill( 0, 5, 'publish' ), array_map( $status, range( 'a', 'e' ) ) );
		$this->assertSame( 'publish', $status( 'https://example.com' ) );
	}

	public function test_a_link_added_by_an_edit_waits_too() {
		$id = $this->reply( $this->thread( $this->room() ) );

		$this->assertSame( 'pending', $this->ok( 'member2', 'PUT', "replies/{$id}", array( 'content' => 'https://example.com' ) )['status'] );
	}

	public function test_levels_follow_visible_posts_and_never_make_a_moderator() {
		$changes = array();
		add_action(
			'of_trust_level_changed',
			static function ( $id, $level, $before ) use ( &$changes ) {
				$changes[] = array( get_userdata( $id )->user_login, $before, $level );
			},
			10,
			3
		);
		$id     = username_exists( 'member2' );
		$thread = $this->thread( $this->room() );
		foreach ( array(
			1 => 2,
			2 => 3,
			3 => 4,
		) as $level => $posts ) {
			update_option( "of_trust_threshold_{$level}", $posts );
		}

		$replies = array_map( fn() => $this->reply( $thread ), range( 1, 4 ) );
		$author  = $this->ok( null, 'GET', "replies/{$replies[0]}" )['author'];
		$this->assertSame( array( 3, 'Leader', false, 1 ), array( $author['trust_level'], $author['label'], $author['is_moderator'], \OF_Permissions::get_level( $id ) ) );

		wp_trash_post( $replies[0] );
		wp_delete_post( $replies[1], true );
		$this->assertSame( array( array( 'member2', 0, 1 ), array( 'member2', 1, 2 ), array( 'member2', 2, 3 ), array( 'member2', 3, 2 ), array( 'member2', 2, 1 ) ), $changes );

		wp_trash_post( $thread );
		$this->assertSame( 0, \OF_Trust::recalculate( $id ) );
	}

	public function test_nobody_waits_when_the_first_threshold_is_zero_and_moderators_never_do() {
		$this->user( 'mod', 2 );
		$this->user( 'newbie' );
		$thread = $this->thread( $this->room() );

		$this->assertSame( 'publish', $this->try_reply( 'mod', $thread, 'https://example.com' )->body['status'] );
		update_option( 'of_trust_threshold_1', 0 );
		$this->assertSame( 'publish', $this->try_reply( 'newbie', $thread, 'https://example.com' )->body['status'] );
	}
}
