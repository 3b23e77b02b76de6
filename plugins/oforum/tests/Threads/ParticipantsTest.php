<?php

namespace OForum\Tests\Threads;

use OForum\Tests\ForumTestCase;

final class ParticipantsTest extends ForumTestCase {
	public function test_a_thread_names_its_author_and_the_three_others_with_the_latest_published_replies() {
		global $wpdb;

		$thread  = $this->thread( $this->room() );
		$replies = array();
		foreach ( array( 'ann', 'bob', 'cat', 'dan' ) as $login ) {
			$this->user( $login, 1 );
			$replies[ $login ] = $this->reply( $thread, array(), $login );
		}
		$this->reply( $thread, array(), 'member' );
		$names = fn( $login ) => array_column( $this->ok( $login, 'GET', 'threads' )['threads'][0]['participants'], 'username' );

		$this->assertSame( array( 'member', 'dan', 'cat', 'bob' ), $names( null ) );

		$this->user( 'newcomer' );
		$this->reply( $thread, array(), 'newcomer' );
		$this->ok( 'admin', 'DELETE', "replies/{$replies['dan']}" );
		$this->ok( 'admin', 'PUT', 'moderation/members/' . $this->user( 'troll', 1 ), array( 'shadow_banned' => true ) );
		$this->reply( $thread, array(), 'troll' );
		$this->reply( $thread, array( 'content' => 'Again' ), 'ann' );

		$this->assertSame( array( 'member', 'ann', 'cat', 'bob' ), $names( null ) );
		$this->assertSame( $names( null ), $names( 'admin' ) );
		$this->assertSame( array( 'member', 'ann', 'troll', 'cat' ), $names( 'troll' ) );

		// As after an update from 1.0.0.
		$wpdb->query( "UPDATE {$wpdb->of_thread_lookup} SET replier_ids = NULL" );
		$this->assertSame( array( 'member', 'ann', 'cat', 'bob' ), $names( null ) );

		// An erased member keeps their account, and loses their posts.
		$this->reply( $thread, array( 'content' => 'Last' ), 'bob' );
		\OForum\Runtime\Services::get( \OForum\Indexing\Forgetting::class )->forget_member( username_exists( 'cat' ) );
		$this->assertSame( array( 'member', 'bob', 'ann' ), $names( null ) );
	}
}
