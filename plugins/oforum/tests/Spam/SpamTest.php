<?php

namespace OForum\Tests\Spam;

use OForum\Tests\ForumTestCase;

class SpamTest extends ForumTestCase {
	public function test_the_eleventh_post_of_a_minute_is_refused_but_no_retry_or_mistake_counts() {
		$thread = $this->thread( $this->room() );
		delete_option( 'of_posts_per_minute' );

		$this->assertSame( 400, $this->try_reply( 'member2', $thread, ' ' )->status );
		foreach ( array( 1, 1, ...range( 1, 10 ), 10 ) as $number ) {
			$this->reply( $thread, array( 'request_id' => "r{$number}" ) );
		}
		$refusal = $this->try_reply( 'member2', $thread );

		$this->assertSame( array( 429, 'oforum_flood' ), array( $refusal->status, $refusal->body['code'] ) );
		$this->assertGreaterThan( 0, (int) $refusal->headers['Retry-After'] );
		array_map( fn() => $this->reply( $thread, array(), 'admin' ), range( 1, 11 ) );
	}

	public function test_the_word_lists_of_comments_hold_or_refuse_a_post() {
		update_option( 'moderation_keys', "casino\r\n  ÉCLAIR \r\n\r\nstrong" );
		update_option( 'disallowed_keys', "pills\nbad.example" );
		$thread = $this->thread( $this->room() );
		$status = fn( $content ) => $this->try_reply( 'member2', $thread, $content )->body['status'];

		$this->assertSame( array( 'pending', 'pending', 'pending', 'publish' ), array_map( $status, array( 'Online CASINOS', 'ca<b>si</b>no', 'An éclair', '<strong>Bold</strong>' ) ) );
		foreach ( array(
			"Cheap pi\u{200B}lls"                     => 'pills',
			'<a href="https://bad.example/">here</a>' => 'bad.example',
		) as $content => $word ) {
			$refusal = $this->try_reply( 'member2', $thread, $content );
			$this->assertSame( 400, $refusal->status );
			$this->assertStringContainsString( "“{$word}”", $refusal->body['data']['params']['content'] );
		}

		update_option( 'disallowed_keys', 'member2@example.com' );
		$this->assertSame( 'oforum_disallowed', $this->try_reply( 'member2', $thread )->body['code'] );
	}
}
