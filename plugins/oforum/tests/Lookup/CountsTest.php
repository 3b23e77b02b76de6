<?php

namespace OForum\Tests\Lookup;

use OForum\Lookup\Rebuild;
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

		for ( $step = 0; $step < 250; $step++ ) {
			$action = $pick( array( 'start', 'start', 'reply', 'reply', 'reply', 'reply', 'reply', 'reply', 'edit', 'move', 'trash', 'restore', 'restore', 'delete' ) );
			$made   = match ($action) {
				'start' => $this->thread( $pick( $rooms ) ),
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
			$threads = 'start' === $action ? array( ...$threads, $made ) : $threads;
			if ( 9 === $step % 10 ) {
				$this->assert_counts( $rooms );
			}
		}

		$wpdb->query( "DELETE FROM {$wpdb->of_search}" );
		$wpdb->query( "DELETE FROM {$wpdb->of_reply_lookup}" );
		$wpdb->query( "UPDATE {$wpdb->of_thread_lookup} SET reply_count = 99" );
		$wpdb->query( "UPDATE {$wpdb->of_room_lookup} SET thread_count = 99" );
		Services::get( Rebuild::class )->run( 'absint' );

		$visible = $this->assert_counts( $rooms );
		$this->assertGreaterThan( 10, $visible );
		$this->assertSame( $visible, $this->call( null, 'GET', 'search', array( 'q' => 'words' ) )->body['total'] );
	}

	public function test_a_deleted_members_posts_stay_even_when_core_is_told_to_reassign_them() {
		$id = $this->thread( $this->room() );
		wp_delete_user( username_exists( 'member' ), username_exists( 'admin' ) );

		$this->assertSame( 'Deleted member', $this->call( null, 'GET', "threads/{$id}" )->body['author']['name'] );
	}

	/** Returns how many posts are visible. */
	private function assert_counts( $rooms ) {
		global $wpdb;

		$published = static fn( $key, $id) => $wpdb->get_col( $wpdb->prepare( "SELECT ID FROM {$wpdb->posts} JOIN {$wpdb->postmeta} ON post_id = ID WHERE post_status = 'publish' AND meta_key = %s AND meta_value = %d", $key, $id ) );
		$visible   = 0;
		foreach ( $rooms as $room ) {
			$counts = array();
			foreach ( $published( 'of_thread_room_id', $room ) as $id ) {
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

		return $visible;
	}
}
