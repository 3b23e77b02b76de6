<?php

namespace OForum\Tests\Lookup;

use OForum\Indexing\Rebuild;
use OForum\Runtime\Services;
use OForum\Tests\ForumTestCase;

class CountsTest extends ForumTestCase {
	public function test_counts_equal_a_recount_after_any_sequence_and_after_a_rebuild() {
		global $wpdb;

		mt_srand( 4 );
		$pick    = static fn( $from) => $from[ array_rand( $from ) ];
		$rooms   = array( $this->room(), $this->room() );
		$threads = array( $this->thread( $rooms[0] ) );
		$posts   = $threads;

		for ( $step = 0; $step < 400; $step++ ) {
			$action = $pick( array( 'start', 'start', 'reply', 'reply', 'reply', 'reply', 'reply', 'reply', 'edit', 'move', 'trash', 'restore', 'restore', 'delete', 'merge', 'split', 'split', 'tag', 'tag', 'vote', 'vote' ) );
			$thread = $pick( $threads );
			$made   = match ($action) {
				'start' => $this->thread( $pick( $rooms ), $step % 2 ? array( 'poll' => array( 'options' => array( 'A', 'B' ) ) ) : array() ),
				'merge' => $this->call( 'admin', 'POST', "threads/{$thread}/merge", array( 'into' => $pick( $threads ) ) ),
				'split' => $this->split( $pick( $posts ), $pick( $rooms ), $pick( array( true, false ) ) ),
				'tag' => $this->call( 'admin', 'PUT', "threads/{$thread}", array( 'tags' => array( $pick( array( '', 'a', 'a,b', 'c' ) ) ) ) ),
				'vote' => $this->call( $pick( array( 'admin', 'member' ) ), 'PUT', "threads/{$thread}/ballot", array( 'choices' => array( $step % 2 ) ) ),
				'reply' => $this->call(
					'member2',
					'POST', 'replies', array(
						'thread_id' => $pick( $threads ),
						'content'   => 'Words',
					)
				)->body['id'] ?? null,
				'edit' => $this->call( 'admin', 'PUT', 'replies/' . $pick( $posts ), array( 'content' => "Words {$step}" ) ),
				'move' => $this->call( 'admin', 'PUT', 'threads/' . $pick( $threads ), array( 'room_id' => $pick( $rooms ) ) ),
				'trash' => wp_trash_post( $pick( $posts ) ),
				'restore' => wp_untrash_post( $pick( $posts ) ),
				'delete' => wp_delete_post( $pick( $posts ), true ),
			};
			$posts   = is_int( $made ) ? array( ...$posts, $made ) : $posts;
			$threads = array( $threads[0], ...array_filter( $posts, static fn( $id ) => 'of_thread' === get_post_type( $id ) ) );
			if ( 9 === $step % 10 ) {
				$this->assert_counts( $rooms );
			}
		}

		$actions = array_column( \OF_Moderation::get_log( 400 ), 'action' );
		$this->assertGreaterThan( 3, min( count( array_keys( $actions, 'merge_thread', true ) ), count( array_keys( $actions, 'split_thread', true ) ) ) );

		$wpdb->query( "DELETE FROM {$wpdb->of_search}" );
		$wpdb->query( "DELETE FROM {$wpdb->of_thread_tags}" );
		$wpdb->query( "DELETE FROM {$wpdb->of_reply_lookup}" );
		$wpdb->query( "UPDATE {$wpdb->of_thread_lookup} SET reply_count = 99" );
		$wpdb->query( "UPDATE {$wpdb->of_room_lookup} SET thread_count = 99" );
		Services::get( Rebuild::class )->run( 'absint' );

		$visible = $this->assert_counts( $rooms );
		$this->assertGreaterThan( 10, $visible );

	}

	public function test_a_deleted_members_posts_stay_even_when_core_is_told_to_reassign_them() {
		$id = $this->thread( $this->room() );
		wp_delete_user( username_exists( 'member' ), username_exists( 'admin' ) );

		$this->assertSame( 'Deleted member', $this->call( null, 'GET', "threads/{$id}" )->body['author']['name'] );
	}

	private function split( $id, $room_id, $and_later ) {
		return $this->call(
			'admin',
			'POST',
			'threads/' . (int) get_post_meta( $id, 'of_reply_thread_id', true ) . '/split',
			array(
				'reply_ids' => array( $id ),
				'title'     => 'Split',
			) + compact(
				'room_id',
				'and_later'
			)
		);
	}

	/** Returns how many posts are visible. */
	private function assert_counts( $rooms ) {
		global $wpdb;

		$published = static fn( $key, $id) => $wpdb->get_col( $wpdb->prepare( "SELECT ID FROM {$wpdb->posts} JOIN {$wpdb->postmeta} ON post_id = ID WHERE post_status = 'publish' AND meta_key = %s AND meta_value = %d", $key, $id ) );
		$visible   = 0;
		$tags      = array();
		foreach ( $rooms as $room ) {
			$counts = array();
			foreach ( $published( 'of_thread_room_id', $room ) as $id ) {
				$tags          = array( ...$tags, ...array_filter( explode( ',', get_post_meta( $id, 'of_thread_tags', true ) ) ) );
				$counts[ $id ] = count( $published( 'of_reply_thread_id', $id ) );
				$this->assertSame( $counts[ $id ], (int) get_post_meta( $id, 'of_thread_reply_count', true ) );
			}
			$shown = $this->call( null, 'GET', "rooms/{$room}" )->body;
			$this->assertSame( array( count( $counts ), array_sum( $counts ) ), array( $shown['thread_count'], $shown['reply_count'] ) );
			$this->assertEquals(
				$counts,
				array_column(
					$this->call(
						null,
						'GET',
						'threads',
						array(
							'room_id'  => $room,
							'per_page' => 100,
						)
					)->body['threads'],
					'reply_count',
					'id'
				)
			);
			$visible += count( $counts ) + array_sum( $counts );
		}

		$this->assertEquals( array_count_values( $tags ), array_column( $this->ok( null, 'GET', 'tags' ), 'thread_count', 'name' ) );
		$this->assertSame( $visible, $this->ok( null, 'GET', 'search', array( 'q' => 'words' ) )['total'] );
		// The manager has read nothing.
		$unread = $this->ok(
			'manager',
			'GET',
			'threads',
			array(
				'only'     => 'unread',
				'per_page' => 100,
			)
		)['threads'];
		$this->assertSame( $visible, count( $unread ) + array_sum( array_column( $unread, 'unread_replies' ) ) );
		$this->assertSame( '0', $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->of_ballots} WHERE thread_id NOT IN (SELECT post_id FROM {$wpdb->postmeta} WHERE meta_key = 'of_thread_poll')" ) );

		return $visible;
	}
}
