<?php

namespace OForum\Tests\Tags;

use OForum\Tests\ForumTestCase;

class TagsTest extends ForumTestCase {
	public function test_tags_are_taken_as_people_type_them_and_found_by_name_or_slug() {
		update_option( 'of_max_tags', 9 );
		$room = $this->room();
		$id   = $this->thread( $room, array( 'tags' => array( " #Trail  Running,trail-running, C++;C#、C\u{00A0}", '#東京 #👍', '', '<b>& 100%' ) ) );
		$this->thread( $room, array( 'tags' => array( 'c' ) ) );
		$tags   = $this->ok( null, 'GET', "threads/{$id}" )['tags'];
		$tagged = fn( $tag ) => $this->ok( null, 'GET', 'threads', compact( 'tag' ) )['total'];

		$this->assertSame( array( 'Trail Running', 'C++', 'C#', 'C', '東京', '👍', '<b>& 100%' ), array_column( $tags, 'name' ) );
		$this->assertSame( array( 1, 1, 1, 2, 1, 1, 1 ), array_map( $tagged, array_column( $tags, 'name' ) ) );
		$this->assertSame( array( 1, 1, 1, 2, 1, 1, 1 ), array_map( $tagged, array_column( $tags, 'slug' ) ) );
		$this->assertSame(
			array(
				'c'           => 2,
				'c-plus-plus' => 1,
				'c-sharp'     => 1,
			),
			array_column( $this->ok( null, 'GET', 'tags', array( 'q' => 'C' ) ), 'thread_count', 'slug' )
		);
		$this->assertSame( 1, $this->ok( null, 'GET', 'search', array( 'q' => 'running' ) )['total'] );

		$this->ok( 'member', 'PUT', "threads/{$id}", array( 'content' => 'Other words' ) );
		$this->assertSame( 1, $tagged( 'C++' ) );
		$this->ok( 'member', 'PUT', "threads/{$id}", array( 'tags' => array() ) );
		$this->assertSame( 0, $tagged( 'C++' ) );
	}

	public function test_tags_have_limits_and_pass_the_spam_checks() {
		update_option( 'disallowed_keys', 'pills' );
		$id  = $this->thread( $this->room() );
		$set = fn( $tags ) => $this->call( 'member', 'PUT', "threads/{$id}", array( 'tags' => array( $tags ) ) )->body;

		$this->assertStringContainsString( 'up to 5 tags', $set( 'a,b,c,d,e,f' )['message'] );
		$this->assertStringContainsString( 'over 40 characters', $set( str_repeat( 'é', 41 ) )['message'] );
		$this->assertStringContainsString( '“pills”', $set( 'cheap pills' )['message'] );
		$this->assertSame( 'pending', $set( 'www.example.com' )['status'] );
	}
}
