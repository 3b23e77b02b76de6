<?php

namespace OForum\Tests\Threads;

use OForum\Runtime\Services;
use OForum\Tests\ForumTestCase;
use OForum\Threads\Slugs;

final class SlugsTest extends ForumTestCase {
	public function test_a_slug_that_another_request_has_picked_is_not_used() {
		$room = $this->room();
		Services::get( Slugs::class )->reserve( 'a-title', 0 );
		add_action(
			'of_thread_created',
			static function ( $id ) use ( &$announced ) {
				$announced = get_permalink( $id );
			}
		);

		$this->thread( $room );

		$this->assertSame( home_url( '/forum/thread/a-title-2/' ), $announced );
	}

	public function test_a_waiting_thread_has_a_slug_of_its_own() {
		$this->thread( $this->room() );
		$this->act_as( 'admin' );

		$id = wp_insert_post(
			array(
				'post_type'   => 'of_thread',
				'post_status' => 'pending',
				'post_title'  => 'A title',
				'post_name'   => 'a-title',
			)
		);

		$this->assertSame( 'a-title-2', get_post( $id )->post_name );
	}

	public function test_an_update_separates_threads_that_share_a_slug() {
		global $wpdb;

		$room = $this->room();
		$ids  = array( $this->thread( $room ), $this->thread( $room ), $this->thread( $room ) );
		$wpdb->update( $wpdb->posts, array( 'post_name' => 'twin' ), array( 'post_type' => 'of_thread' ) );
		$this->next_request();

		Services::get( Slugs::class )->separate_twins();

		$this->assertSame( array( 'twin', 'twin-2', 'twin-3' ), array_column( array_map( 'get_post', $ids ), 'post_name' ) );
	}
}
