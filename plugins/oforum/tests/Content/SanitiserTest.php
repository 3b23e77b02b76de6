<?php

namespace OForum\Tests\Content;

use OForum\Content\Sanitiser;
use OForum\Search\Highlighter;
use OForum\Search\Terms;
use OForum\Tests\ForumTestCase;

class SanitiserTest extends ForumTestCase {
	public function test_only_allowed_markup_comes_out_and_cleaning_again_changes_nothing() {
		mt_srand( 1 );
		for ( $run = 0; $run < 2000; $run++ ) {
			$given = $this->awkward_text();
			$clean = Sanitiser::clean( $given );

			$this->assertStringNotContainsString( '<', preg_replace( '#</?(p|br|strong|pre|ul|li)>|</a>|<a href="https://[^"<>]*" rel="nofollow ugc">#', '', $clean ), $given );
			$this->assertSame( $clean, Sanitiser::clean( $clean ), $given );
		}
	}

	public function test_the_highlighter_adds_marks_and_nothing_else() {
		mt_srand( 2 );
		for ( $run = 0; $run < 1000; $run++ ) {
			$text = $this->awkward_text();
			$bare = str_replace( array( '<mark>', '</mark>' ), '', Highlighter::mark( $text, new Terms( $this->awkward_text() ) ) );

			$this->assertStringNotContainsString( '<', $bare );
			$this->assertSame( $text, htmlspecialchars_decode( $bare ) );
		}
	}

	public function test_what_was_typed_survives_saving_editing_and_the_trash() {
		// Or the posts with a link would wait for approval.
		update_option( 'of_trust_threshold_1', 0 );
		mt_srand( 3 );
		$room = $this->room();
		for ( $run = 0; $run < 15; $run++ ) {
			$typed = array(
				'title'   => 'T' . mb_substr( preg_replace( '/\s+/', '_', $this->awkward_text() ), 0, 150 ),
				'content' => '<pre>x' . htmlspecialchars( $this->awkward_text(), ENT_NOQUOTES ) . '</pre>',
			);
			$id    = $this->thread( $room, $typed );
			$this->call( 'member', 'PUT', "threads/{$id}", array( 'content' => 'Other words' ) );
			$this->call( 'member', 'PUT', "threads/{$id}", $typed );
			wp_trash_post( $id );
			wp_untrash_post( $id );

			$saved = $this->call( null, 'GET', "threads/{$id}" )->body;
			$this->assertSame( array_values( $typed ), array( $saved['title'], $saved['content'] ) );
		}
	}
}
