<?php

namespace OForum\Tests\Posting;

use OForum\Tests\ForumTestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class ContentFiltersTest extends ForumTestCase {
	public function test_the_save_filter_changes_new_and_edited_posts_and_is_told_which() {
		$told = array();
		add_filter(
			'of_post_content_to_save',
			static function ( $html, $post ) use ( &$told ) {
				$told[] = $post;

				return str_replace( 'darn', 'dear', $html );
			},
			10,
			2
		);

		$thread = $this->thread( $this->room(), array( 'content' => 'Oh darn' ) );
		$reply  = $this->reply( $thread, array( 'content' => 'A darn reply' ) );
		$this->assertSame( array( '<p>Oh dear</p>', '<p>A dear reply</p>' ), array( get_post( $thread )->post_content, get_post( $reply )->post_content ) );

		$this->ok( 'member', 'PUT', "threads/{$thread}", array( 'content' => 'Still darn' ) );
		$this->ok( 'admin', 'PUT', "replies/{$reply}", array( 'content' => 'Just darn' ) );
		$this->assertSame( array( '<p>Still dear</p>', '<p>Just dear</p>' ), array( get_post( $thread )->post_content, get_post( $reply )->post_content ) );

		$this->assertSame( array( 0, 0, $thread, $reply ), array_column( $told, 'post_id' ) );
		$this->assertSame( array( 'of_thread', 'of_reply', 'of_thread', 'of_reply' ), array_column( $told, 'post_type' ) );
		$this->assertSame( array( 'member', 'member2', 'member', 'admin' ), array_map( static fn( $post ) => get_userdata( $post['user_id'] )->user_login, $told ) );
	}

	public function test_the_allow_list_runs_after_the_save_filter_and_stored_text_is_not_filtered_again() {
		add_filter( 'of_post_content_to_save', static fn( $html ) => "{$html}<script>x</script>" );

		$thread = $this->thread( $this->room() );
		$this->ok( 'member', 'PUT', "threads/{$thread}", array( 'title' => 'Another title' ) );

		$this->assertSame( '<p>Some words&lt;script&gt;x&lt;/script&gt;</p>', get_post( $thread )->post_content );
	}

	public function test_the_display_filter_changes_what_is_read_but_not_what_is_stored_or_edited() {
		$thread = $this->thread( $this->room() );
		$reply  = $this->reply( $thread );
		$this->assertNull( $this->ok( 'member', 'GET', "threads/{$thread}" )['editable_content'] );

		add_filter( 'of_post_content_to_show', static fn( $html, $post ) => $html . '<aside>' . implode( ' ', $post ) . '</aside>', 10, 2 );

		$as_guest = $this->ok( null, 'GET', 'threads' )['threads'][0];
		$this->assertSame( array( "<p>Some words</p><aside>{$thread} of_thread 0</aside>", null ), array( $as_guest['content'], $as_guest['editable_content'] ) );

		$as_author = $this->ok( 'member2', 'GET', 'replies', array( 'thread_id' => $thread ) )['replies'][0];
		$this->assertSame( "<p>An answer</p><aside>{$reply} of_reply {$as_author['author']['id']}</aside>", $as_author['content'] );
		$this->assertSame( '<p>An answer</p>', $as_author['editable_content'] );
		$this->assertSame( '<p>An answer</p>', get_post( $reply )->post_content );
	}

	#[TestWith( array( 'of_post_content_to_save' ) )]
	#[TestWith( array( 'of_post_content_to_show' ) )]
	#[TestWith( array( 'of_reply_content' ) )]
	#[TestWith( array( 'content_save_pre' ) )]
	public function test_a_callback_that_returns_nothing_empties_no_post_and_is_named( $hook ) {
		$room  = $this->room();
		$named = array();
		add_filter( 'doing_it_wrong_trigger_error', '__return_false' );
		add_action(
			'doing_it_wrong_run',
			static function ( $name ) use ( &$named ) {
				$named[ $name ] = true;
			}
		);
		add_filter( $hook, '__return_null', 999 );

		$thread = $this->thread( $room );

		$this->assertSame( '<p>Some words</p>', $this->ok( null, 'GET', "threads/{$thread}" )['content'] );
		$this->assertSame( '<p>An answer</p>', $this->ok( null, 'GET', 'replies/' . $this->reply( $thread ) )['content'] );
		$this->assertSame( array( $hook ), array_keys( $named ) );
	}
}
