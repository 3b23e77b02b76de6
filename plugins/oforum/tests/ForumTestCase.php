<?php

namespace OForum\Tests;

use Testing\SiteTestCase;

abstract class ForumTestCase extends SiteTestCase {
	protected function call( $login, $method, $route, $input = array() ) {
		$this->act_as( $login );

		return $this->rest( $method, "/oforum/v1/{$route}", $input );
	}

	protected function room( $fields = array() ) {
		return $this->create( 'admin', 'rooms', $fields + array( 'name' => 'General' ) );
	}

	protected function thread( $room_id, $fields = array(), $login = 'member' ) {
		return $this->create(
			$login,
			'threads',
			$fields + array(
				'room_id' => $room_id,
				'title'   => 'A title',
				'content' => 'Some words',
			)
		);
	}

	protected function reply( $thread_id, $fields = array(), $login = 'member2' ) {
		return $this->create(
			$login,
			'replies',
			$fields + array(
				'thread_id' => $thread_id,
				'content'   => 'An answer',
			)
		);
	}

	/** Up to 30 pieces, in the order that mt_srand() decides. */
	protected function awkward_text() {
		$pieces = array( '<script>alert(1)</script>', '<img src=x onerror=alert(1)>', '<a href="javascript:alert(1)">', '<a href="https://example.com/?a=1&b=2" onclick="x">', '</a>', '<p>', '</p>', '<b>', '</b>', '<pre>', '</pre>', '<ul><li>', '</div>', '<!-- wp:html -->', '[gallery]', '&amp;', '&lt;', '&', '<', '>', '"', "'", '\\', '\\0', '%s', "\n\n", ' ', '👩‍👩‍👧', 'café', '東京', ' word ' );

		return implode( '', array_map( static fn() => $pieces[ mt_rand( 0, count( $pieces ) - 1 ) ], range( 0, mt_rand( 0, 29 ) ) ) ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- wp_rand() takes no seed.
	}

	private function create( $login, $route, $fields ) {
		$reply = $this->call( $login, 'POST', $route, $fields );
		$this->assertSame( 201, $reply->status, $reply->json );

		return $reply->body['id'];
	}
}
