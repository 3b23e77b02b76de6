<?php

namespace OForum\Tests\Posting;

use OForum\Tests\ForumTestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class OtherPluginsTest extends ForumTestCase {
	public function test_a_listener_can_be_removed_by_its_name() {
		$thread = $this->thread( $this->room() );

		$this->assertTrue( remove_action( 'of_reply_created', array( 'OForum\Listeners', 'notify_of_new_post' ) ) );
		$this->reply( $thread );

		$this->assertSame( array(), $this->bell( 'member' ) );
	}

	#[TestWith( array( 'member' ) )]
	#[TestWith( array( 'admin' ) )]
	public function test_a_word_filter_on_core_s_save_hooks_applies_to_text_title_and_address( $login ) {
		$censor = static fn( $text ) => str_replace( 'darn', 'dear', $text );
		add_filter( 'content_save_pre', $censor );
		add_filter( 'title_save_pre', $censor );
		add_filter( 'wp_insert_post_data', static fn( $data ) => array( 'post_content' => str_replace( 'heck', 'help', $data['post_content'] ) ) + $data );

		$fields = array(
			'title'   => 'Oh darn',
			'content' => 'A darn List<String>, a\\b, heck',
		);
		$thread = $this->ok( null, 'GET', 'threads/' . $this->thread( $this->room(), $fields, $login ) );
		$reply  = $this->ok( null, 'GET', 'replies/' . $this->reply( $thread['id'], $fields, $login ) );

		$this->assertSame( array( 'Oh dear', home_url( '/forum/thread/oh-dear/' ) ), array( $thread['title'], $thread['url'] ) );
		$this->assertSame( '<p>A dear List&lt;String&gt;, a\\b, help</p>', $thread['content'] );
		$this->assertSame( $thread['content'], $reply['content'] );
	}

	public function test_the_allow_list_has_the_last_word_and_core_s_filters_stay_on_for_other_posts() {
		add_filter( 'wp_insert_post_data', static fn( $data ) => array( 'post_content' => "{$data['post_content']}<script>x</script>" ) + $data, PHP_INT_MAX );

		$id = $this->thread( $this->room() );

		$this->assertSame( '<p>Some words</p>&lt;script&gt;x&lt;/script&gt;', get_post( $id )->post_content );
		$this->assertSame( 10, has_filter( 'content_save_pre', 'wp_filter_post_kses' ) );
	}
}
