<?php

namespace OMobile\Tests\Push;

final class NewPostsTest extends PushTestCase {
	private function publish( $fields = array() ) {
		return wp_insert_post(
			$fields + array(
				'post_title'   => 'Fish &amp; <em>chips</em>',
				'post_content' => '<p>It’s ready.</p>',
				'post_status'  => 'publish',
			)
		);
	}

	private function turn_on( $link = '' ) {
		$this->admin(
			'PUT',
			'settings',
			array(
				'omobile_push_on_publish' => true,
				'omobile_push_post_link'  => $link,
			)
		);
		$this->next_request();
	}

	private function pushes() {
		return $this->admin( 'GET', 'push-queue' )->body;
	}

	public function test_it_is_off_until_the_owner_turns_it_on() {
		$this->publish();

		$this->assertSame( array(), $this->pushes() );
	}

	public function test_a_post_is_announced_once_in_plain_text_and_not_after_it_is_withdrawn() {
		$this->turn_on( 'app://posts/{id}' );
		$id = $this->publish( array( 'post_status' => 'draft' ) );
		wp_publish_post( $id );
		wp_update_post(
			array(
				'ID'         => $id,
				'post_title' => 'Edited',
			)
		);
		$expected = array(
			'title'     => 'Fish & chips',
			'body'      => 'It’s ready.',
			'deep_link' => "app://posts/{$id}",
			'data'      => array( 'post_id' => $id ),
			'status'    => 'queued',
		);
		$this->assertSame( array( $expected ), array_map( static fn( $push) => array_intersect_key( $push, $expected ), $this->pushes() ) );

		wp_trash_post( $id );
		wp_publish_post( $id );
		$this->assertSame( array( 'cancelled' ), array_column( $this->pushes(), 'status' ) );
	}

	public function test_what_is_not_public_news_is_not_announced() {
		$this->turn_on();
		add_filter( 'omobile_post_push', static fn( $push, $post) => 'Vetoed' === $post->post_title ? null : $push, 10, 2 );

		foreach ( array(
			'post_password' => 'secret',
			'post_status'   => 'private',
			'post_type'     => 'page',
			'post_date'     => '2020-01-01 10:00:00',
			'post_title'    => 'Vetoed',
		) as $field => $value ) {
			$this->publish( array( $field => $value ) );
		}
		$news = $this->publish();

		$this->assertSame( array( get_permalink( $news ) ), array_column( $this->pushes(), 'deep_link' ) );
	}
}
