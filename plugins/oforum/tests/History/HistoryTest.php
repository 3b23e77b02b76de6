<?php

namespace OForum\Tests\History;

use OForum\Tests\ForumTestCase;

class HistoryTest extends ForumTestCase {
	public function test_each_edit_shows_who_changed_which_words_to_the_author_and_moderators_only() {
		$id = $this->thread(
			$this->room(),
			array(
				'title'   => 'Old title',
				'content' => '<p>The red fox</p><p>我喜欢北京</p>',
			)
		);
		$this->ok( 'member', 'PUT', "threads/{$id}", array( 'content' => '<p>The &lt;blue&gt; fox</p><p>我喜欢南京</p>' ) );
		$this->ok( 'member', 'PUT', "threads/{$id}", array( 'tags' => array( 'fox' ) ) );
		$this->ok( 'admin', 'PUT', "threads/{$id}", array( 'title' => 'New title' ) );
		$mark  = static fn( $parts ) => implode(
			array_map(
				static fn( $part ) => sprintf(
					array(
						'kept'    => '%s',
						'removed' => '[-%s]',
						'added'   => '[+%s]',
					)[ $part['change'] ],
					$part['text']
				),
				$parts
			)
		);
		$edits = array_map( static fn( $edit ) => array( $edit['editor']['username'], $mark( $edit['title_difference'] ), $mark( $edit['difference'] ) ), $this->ok( 'member', 'GET', "posts/{$id}/edits" ) );

		$this->assertSame( array( array( 'admin', '[-Old][+New] title', "The <blue> fox\n\n我喜欢南京" ), array( 'member', '', "The [-red][+<blue>] fox\n\n我喜欢[-北][+南]京" ) ), $edits );
		$this->assertSame( array( 401, 403, 200 ), array_map( fn( $login ) => $this->call( $login, 'GET', "posts/{$id}/edits" )->status, array( null, 'member2', 'admin' ) ) );
	}

	public function test_many_edits_cannot_push_out_the_first_version_and_pages_join_up() {
		update_option( 'of_edits_kept', 7 );
		$id = $this->reply( $this->thread( $this->room() ), array( 'content' => 'v0' ) );
		foreach ( range( 1, 10 ) as $version ) {
			$this->ok( 'member2', 'PUT', "replies/{$id}", array( 'content' => "v{$version}" ) );
		}
		$edits = array( ...$this->ok( 'admin', 'GET', "posts/{$id}/edits" ), ...$this->ok( 'admin', 'GET', "posts/{$id}/edits", array( 'page' => 2 ) ) );

		$this->assertSame( 'v9v10 v8v9 v7v8 v6v7 v5v6 v4v5 v0v4', implode( ' ', array_map( static fn( $edit ) => implode( array_column( $edit['difference'], 'text' ) ), $edits ) ) );
	}

	public function test_a_difference_gives_back_both_texts_whatever_they_are() {
		mt_srand( 5 );
		foreach ( array( ...array_fill( 0, 50, 1 ), 300, 3000 ) as $pieces ) {
			$texts = array_map( fn() => implode( array_map( fn() => $this->awkward_text(), range( 1, $pieces ) ) ), array( 0, 1 ) );
			$parts = \OForum\History\WordDiff::between( ...$texts );

			$this->assertSame( $texts, array_map( static fn( $change ) => implode( array_column( wp_list_filter( $parts, compact( 'change' ), 'NOT' ), 'text' ) ), array( 'added', 'removed' ) ) );
		}
	}
}
