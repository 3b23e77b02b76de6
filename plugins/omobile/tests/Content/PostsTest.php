<?php

namespace OMobile\Tests\Content;

use OMobile\Tests\AppTestCase;

final class PostsTest extends AppTestCase {
	private function post( $title, $fields = array() ) {
		return wp_insert_post(
			$fields + array(
				'post_title'   => $title,
				'post_content' => 'About quinces.',
				'post_status'  => 'publish',
			)
		);
	}

	private function titles( $query ) {
		return array_column( $this->app( 'GET', '/content/posts', $query )->body, 'title' );
	}

	public function test_only_open_posts_are_served_even_to_an_admin() {
		$token = $this->token( 'admin' );
		$this->post( 'Open' );
		foreach ( array( array( 'post_status' => 'draft' ), array( 'post_status' => 'private' ), array( 'post_password' => 'x' ), array( 'post_date' => '2099-01-01' ), array( 'post_type' => 'page' ) ) as $fields ) {
			$this->assertSame( 404, $this->app( 'GET', '/content/posts/' . $this->post( 'Closed', $fields ), array(), $token )->status );
		}

		$this->assertSame( array( 'Open' ), array_column( $this->app( 'GET', '/content/posts', array( 'search' => 'quince' ), $token )->body, 'title' ) );
	}

	public function test_the_feed_filters_and_pages() {
		update_option( 'timezone_string', 'Asia/Tokyo' );
		$fruit = wp_create_category( 'Fruit' );
		$this->post(
			'Older',
			array(
				'post_date'     => '2001-01-01 09:00:00',
				'post_category' => array(
					wp_create_category(
						'Pears',
						$fruit
					),
				),
			)
		);
		$this->post( 'Newer', array( 'post_date' => '2001-01-01 11:00:00' ) );

		$this->assertSame( array( 'Older' ), $this->titles( array( 'category' => 'fruit' ) ) );
		$this->assertSame( array( 'Older' ), $this->titles( array( 'category' => $fruit ) ) );
		$this->assertSame( array( 'Hello world!', 'Newer' ), $this->titles( array( 'changed_since' => '2001-01-01T10:00:00+09:00' ) ) );
		$this->assertSame(
			array( 'Older' ),
			$this->titles(
				array(
					'per_page' => 2,
					'page'     => 2,
				)
			)
		);
		$past_the_end = $this->app( 'GET', '/content/posts', array( 'page' => 9 ) );
		$this->assertSame( array( array(), '3' ), array( $past_the_end->body, $past_the_end->headers['X-WP-Total'] ) );
	}

	public function test_titles_are_plain_text_and_images_come_in_sizes() {
		$id    = $this->post( 'Q &amp; A: <em>it\'s</em> here' );
		$image = wp_insert_attachment( array( 'post_mime_type' => 'image/png' ), 'photo.png' );
		wp_update_attachment_metadata(
			$image,
			array(
				'width'  => 2000,
				'height' => 1000,
				'file'   => 'photo.png',
				'sizes'  => array(
					'medium' => array(
						'file'   => 'photo-300x150.png',
						'width'  => 300,
						'height' => 150,
					),
				),
			)
		);
		set_post_thumbnail( $id, $image );

		$post = $this->app( 'GET', "/content/posts/{$id}" )->body;

		$this->assertSame( array( 'Q & A: it’s here', 'About quinces.', "<p>About quinces.</p>\n" ), array( $post['title'], $post['excerpt'], $post['content'] ) );
		$this->assertSame( array( 300, 2000 ), array( $post['image']['sizes']['medium']['width'], $post['image']['sizes']['full']['width'] ) );
		$this->assertStringEndsWith( '/photo-300x150.png', $post['image']['sizes']['medium']['url'] );
	}
}
