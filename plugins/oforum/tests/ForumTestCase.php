<?php

namespace OForum\Tests;

use Testing\SiteTestCase;

abstract class ForumTestCase extends SiteTestCase {
	protected function setUp(): void {
		parent::setUp();
		// Tests post faster than people. The one on flood control brings the default back.
		update_option( 'of_posts_per_minute', 0 );
	}

	/** With no level, a newcomer. */
	protected function user( $login, $level = null, $role = 'subscriber' ) {
		$id = wp_insert_user(
			array(
				'user_login' => $login,
				'user_email' => "{$login}@example.com",
				'user_pass'  => 'password',
				'role'       => $role,
			)
		);
		if ( null !== $level ) {
			update_user_option( $id, 'of_permission_level', $level );
		}

		return $id;
	}

	/** The body of a request that must succeed. */
	protected function ok( $login, $method, $route, $input = array() ) {
		$reply = $this->call( $login, $method, $route, $input );
		$this->assertLessThan( 300, $reply->status, $reply->json );

		return $reply->body;
	}

	protected function try_reply( $login, $thread_id, $content = 'Hello' ) {
		return $this->call( $login, 'POST', 'replies', compact( 'thread_id', 'content' ) );
	}

	protected function report( $login, $post_id, $reason = 'spam' ) {
		return $this->ok( $login, 'POST', 'reports', compact( 'post_id', 'reason' ) )['id'];
	}

	/** One field of each notification, newest first. */
	protected function bell( $login, $field = 'type' ) {
		return array_column( $this->ok( $login, 'GET', 'notifications' )['notifications'], $field );
	}

	/** Runs the jobs as WP-Cron does, and returns the mail that went out. */
	protected function work() {
		$this->act_as( null );
		do_action( 'of_run_tasks' );
		do_action( 'of_send_mail' );

		return $this->take_mail();
	}

	/** For the mail queue. */
	protected function let_time_pass( $minutes ) {
		global $wpdb;

		$wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->of_notifications} SET mail_due_at = mail_due_at - INTERVAL %d MINUTE", $minutes ) );
	}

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

	/** The status and error code of a request that should fail. */
	protected function refusal( $login, $method, $route, $input = array() ) {
		$reply = $this->call( $login, $method, $route, $input );

		return "{$reply->status} " . ( $reply->body['code'] ?? '' );
	}
}
