<?php

namespace OForum\Tests\PageCache;

use OForum\Tests\ForumTestCase;

final class PurgeTest extends ForumTestCase {
	private const ALL = array( array() );

	private $room;
	private $thread;

	protected function setUp(): void {
		parent::setUp();
		update_option( 'of_trust_threshold_1', 0 );
		update_option( 'of_replies_per_page', 5 );
		$this->room   = $this->room();
		$this->thread = $this->thread( $this->room, array( 'tags' => array( 'old' ) ) );
	}

	/** The paths below the forum page in each `of_purge_urls` that the work causes. */
	private function purges( $work ) {
		// What set-up left uncollected.
		$this->call( null, 'GET', 'rooms' );

		$purges = array();
		$record = static function ( $urls ) use ( &$purges ) {
			$purges[] = str_replace( home_url( '/forum' ), '', $urls );
		};
		add_action( 'of_purge_urls', $record );
		$work();
		$this->call( null, 'GET', 'rooms' );
		remove_action( 'of_purge_urls', $record );

		return $purges;
	}

	private function add_replies( $count ) {
		return array_map( fn( $n ) => $this->reply( $this->thread, array( 'content' => "Reply {$n}" ) ), range( 1, $count ) );
	}

	private function thread_pages( $purges ) {
		return array_values( preg_grep( '#^/thread/#', array_merge( ...$purges ) ) );
	}

	public function test_a_reply_purges_the_pages_that_show_it_in_one_call() {
		$purges = $this->purges( fn() => $this->reply( $this->thread ) );

		$this->assertCount( 1, $purges );
		$this->assertEqualsCanonicalizing(
			array( '/thread/a-title/', '/', '/general/', '/general/feed/', '/tag/old/', '/profile/member/', '/profile/member2/' ),
			$purges[0]
		);
	}

	public function test_in_a_long_thread_an_addition_purges_three_pages_and_an_edit_or_a_removal_all_of_them() {
		$replies = $this->add_replies( 20 );
		$pages   = static fn( ...$numbers ) => array_map( static fn( $n ) => '/thread/a-title/' . ( $n > 1 ? "page/{$n}/" : '' ), $numbers );
		$added   = 0;

		$after_reply = $this->purges(
			function () use ( &$added ) {
				$added = $this->reply( $this->thread );
			}
		);
		$this->assertSame( $pages( 1, 4, 5 ), $this->thread_pages( $after_reply ) );

		$edit = fn() => $this->ok( 'admin', 'PUT', "replies/{$replies[12]}", array( 'content' => 'Redacted' ) );
		$this->assertSame( $pages( 1, 2, 3, 4, 5 ), $this->thread_pages( $this->purges( $edit ) ), 'A later page may quote it.' );

		$trash = fn() => $this->ok( 'admin', 'DELETE', "replies/{$added}" );
		$this->assertSame( $pages( 1, 2, 3, 4, 5 ), $this->thread_pages( $this->purges( $trash ) ) );

		$this->assertSame( $pages( 1, 2, 3, 4 ), $this->thread_pages( $this->purges( static fn() => wp_delete_post( $replies[0], true ) ) ) );
	}

	public function test_a_busy_thread_is_purged_five_times_and_once_more_when_the_minute_has_ended() {
		global $wpdb;

		$replies = array();
		$purges  = $this->purges(
			function () use ( &$replies ) {
				$replies = $this->add_replies( 16 );
			}
		);
		$this->assertCount( 5, $purges );
		$this->assertSame( array(), $this->purges( fn() => $this->work() ) );

		$trash = fn() => $this->ok( 'admin', 'DELETE', "replies/{$replies[0]}" );
		$this->assertCount( 1, $this->purges( $trash ), 'A removal never waits.' );

		$wpdb->query( "UPDATE {$wpdb->of_tasks} SET due_at = due_at - INTERVAL 1 MINUTE" );
		$later = $this->purges( fn() => $this->work() );
		$this->assertCount( 1, $later );
		$this->assertContains( '/thread/a-title/page/3/', $later[0] );
	}

	public function test_a_reaction_a_vote_and_a_change_of_tags_purge_their_pages() {
		$poll = $this->thread(
			$this->room,
			array(
				'title' => 'Vote',
				'poll'  => array(
					'question' => 'Which?',
					'options'  => array( 'This', 'That' ),
				),
			)
		);
		$like = array(
			'thread_id' => $this->thread,
			'emoji'     => '👍',
		);

		$react = fn() => $this->ok( 'member2', 'POST', 'reactions', $like );
		$vote  = fn() => $this->ok( 'member2', 'PUT', "threads/{$poll}/ballot", array( 'choices' => array( 0 ) ) );
		$retag = fn() => $this->ok( 'member', 'PUT', "threads/{$this->thread}", array( 'tags' => array( 'new' ) ) );

		$this->assertSame( array( '/thread/a-title/' ), $this->thread_pages( $this->purges( $react ) ) );
		$this->assertSame( array( '/thread/vote/' ), $this->thread_pages( $this->purges( $vote ) ) );
		$this->assertEqualsCanonicalizing( array( '/tag/old/', '/tag/new/' ), preg_grep( '#^/tag/#', $this->purges( $retag )[0] ) );
	}

	public function test_a_change_of_visibility_purges_all() {
		$other_room = $this->room( array( 'name' => 'Other' ) );
		$threads    = array_map( fn( $title ) => $this->thread( $this->room, compact( 'title' ) ), array( 'One', 'Two', 'Three' ) );
		$page       = array(
			'ID'          => get_option( 'oforum_page_id' ),
			'post_status' => 'private',
		);
		$rename     = array(
			'ID'           => username_exists( 'member' ),
			'display_name' => 'Someone else',
		);
		$changes    = array(
			'a deleted thread'  => fn() => $this->ok( 'admin', 'DELETE', "threads/{$threads[0]}" ),
			'a restored thread' => fn() => $this->ok( 'admin', 'POST', "threads/{$threads[0]}/restore" ),
			'a new plugin'      => static fn() => do_action( 'activated_plugin', 'other/other.php', false ),
			'an erased thread'  => static fn() => wp_delete_post( $threads[1], true ),
			'a merge'           => fn() => $this->ok( 'admin', 'POST', "threads/{$threads[2]}/merge", array( 'into' => $this->thread ) ),
			'a move'            => fn() => $this->ok( 'admin', 'PUT', "threads/{$this->thread}", array( 'room_id' => $other_room ) ),
			'a new name'        => static fn() => wp_update_user( $rename ),
			'a deleted member'  => static fn() => wp_delete_user( $rename['ID'] ),
			'a room’s order'    => fn() => $this->ok( 'admin', 'PUT', "rooms/{$other_room}", array( 'order' => 7 ) ),
			'a closed room'     => fn() => $this->ok( 'admin', 'PUT', "rooms/{$other_room}", array( 'visibility' => 'members' ) ),
			'a deleted room'    => fn() => $this->ok( 'admin', 'DELETE', "rooms/{$this->room}", array( 'force' => true ) ),
			'a private page'    => static fn() => wp_update_post( $page ),
			'no guests'         => static fn() => update_option( 'of_guest_read', 0 ),
			'a plugin’s update' => static fn() => \OForum\Runtime\Lifecycle\Activation::activate(),
		);

		foreach ( $changes as $name => $change ) {
			$this->assertSame( self::ALL, $this->purges( $change ), $name );
		}
	}

	public function test_what_no_guest_sees_purges_nothing() {
		$closed   = $this->thread(
			$this->room(
				array(
					'name'       => 'Staff',
					'visibility' => 'members',
				)
			),
			array( 'title' => 'Secret' )
		);
		$customer = array(
			'ID'           => $this->user( 'customer' ),
			'display_name' => 'A buyer',
		);
		update_user_option( $this->user( 'troll', 1 ), 'of_shadow_banned', 1 );

		$unseen = function () use ( $closed, $customer ) {
			$this->reply( $closed );
			$this->ok( 'admin', 'DELETE', "threads/{$closed}" );
			$this->reply( $this->thread, array(), 'troll' );
			$this->ok( null, 'POST', "threads/{$this->thread}/views" );
			wp_update_user( $customer );
			update_post_meta( get_option( 'oforum_page_id' ), 'a_view_counter', 1 );
			update_option( 'of_another_plugin', 1 );
		};

		$this->assertSame( array(), $this->purges( $unseen ) );
	}

	public function test_a_cache_that_fails_does_not_fail_the_reply() {
		add_action( 'of_purge_urls', static fn() => throw new \RuntimeException( 'No route to the CDN' ) );

		$this->assertSame( 201, $this->try_reply( 'member2', $this->thread )->status );
		$this->assertStringContainsString( 'No route to the CDN', $this->take_log() );
	}
}
