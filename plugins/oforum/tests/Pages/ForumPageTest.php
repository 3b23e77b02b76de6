<?php

namespace OForum\Tests\Pages;

use OForum\Tests\ForumTestCase;

final class ForumPageTest extends ForumTestCase {
	public function test_an_existing_forum_page_is_left_alone() {
		wp_delete_post( get_option( 'oforum_page_id' ), true );
		$theirs = get_post(
			wp_insert_post(
				array(
					'post_type'    => 'page',
					'post_name'    => 'forum',
					'post_status'  => 'publish',
					'post_content' => 'Ours.',
				)
			)
		);

		\OForum\Runtime\Lifecycle\Activation::activate();

		$this->assertEquals( $theirs, get_post( $theirs->ID ) );
		$this->assertSame( home_url( '/community/general/' ), $this->call( null, 'GET', 'rooms/' . $this->room() )->body['url'] );
	}
}
