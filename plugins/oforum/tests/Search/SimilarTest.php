<?php

namespace OForum\Tests\Search;

use OForum\Tests\ForumTestCase;

class SimilarTest extends ForumTestCase {
	public function test_similar_threads_share_the_words_that_matter() {
		$room = $this->room();
		foreach ( array( 'How do I reset my password?', 'Password reset mail never arrives', 'How do I export a track?', 'Café tips', '北京烤鸭在哪里吃' ) as $title ) {
			$this->thread( $room, compact( 'title' ) );
		}
		$like = fn( $title ) => array_column( $this->ok( null, 'GET', 'similar-threads', compact( 'title' ) ), 'title' );

		$this->assertSame( array( 'How do I reset my password?', 'Password reset mail never arrives' ), $like( 'how do i RESET the password' ) );
		$this->assertSame( array( array( 'Café tips' ), array( '北京烤鸭在哪里吃' ) ), array( $like( 'cafe' ), $like( '北京烤鸭' ) ) );
		$this->assertSame( array( array(), array(), array() ), array( $like( 'Do I need waterproof boots?' ), $like( '?! +* "' ), $like( '' ) ) );
	}
}
