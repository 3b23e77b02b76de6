<?php

namespace OForum\Tests\Pages;

use OForum\Access\Viewer;
use OForum\Pages\ListScreens;
use OForum\Runtime\Services;
use OForum\Tests\ForumTestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class ListsTest extends ForumTestCase {
	private $room;

	protected function setUp(): void {
		parent::setUp();
		add_filter( 'pre_option_show_avatars', '__return_true', 99 );
		$this->room = $this->room();
	}

	#[TestWith( array( null ) )]
	#[TestWith( array( 'member' ) )]
	#[TestWith( array( 'admin' ) )]
	public function test_a_list_gives_templates_the_api_s_fields_but_for_the_documented_ones( $login ) {
		$this->reply(
			$this->thread(
				$this->room,
				array(
					'tags' => array( 'C++', 'café' ),
					'poll' => array( 'options' => array( 'A', 'B' ) ),
				)
			)
		);
		$this->change( $this->thread( $this->room ), array( 'post_status' => 'pending' ) );
		update_post_meta( $this->thread( $this->room ), 'of_shadow_banned', 1 );
		$imported = $this->thread( $this->room );
		foreach ( array( $imported, $this->reply( $imported ) ) as $id ) {
			$this->change( $id, array( 'post_author' => 0 ) );
			update_post_meta( $id, 'of_guest_name', "Guest {$id}" );
		}

		$byline  = static fn( $member ) => array_intersect_key( $member, array_flip( array( 'id', 'name', 'username', 'url' ) ) );
		$shown   = static fn( $member ) => $byline( $member ) + array( 'avatar' => $member['avatar'] );
		$latest  = static fn( $post ) => $post ? array( 'author' => $shown( $post['author'] ) ) + $post : null;
		$omitted = array( 'content', 'editable_content', 'link_previews', 'markdown', 'edited_at', 'reactions', 'my_reactions', 'bookmarked', 'can' );
		$threads = array_map(
			static fn( $thread ) => array(
				'author'       => $shown( $thread['author'] ),
				'participants' => array_map( $shown, $thread['participants'] ),
				'last_reply'   => $latest( $thread['last_reply'] ),
			) + array_diff_key( $thread, array_flip( $omitted ) ),
			$this->ok( $login, 'GET', 'threads' )['threads']
		);
		$room    = $this->ok( $login, 'GET', "rooms/{$this->room}" );
		$page    = $this->index( $login );

		$this->assertCount( $login ? 4 : 2, $threads );
		$this->assertEquals( $threads, $page['threads'] );
		$this->assertEquals( array( array( 'last_post' => $latest( $room['last_post'] ) ) + $room ), $page['rooms'] );
		$this->assertSame( "Guest {$id}", array_column( $page['threads'], 'last_reply', 'id' )[ $imported ]['author']['name'] );
	}

	public function test_a_guest_s_pages_count_only_the_threads_that_a_guest_sees() {
		update_option( 'of_threads_per_page', 5 );
		$child  = $this->room(
			array(
				'name'      => 'Child',
				'parent_id' => $this->room,
			)
		);
		$closed = $this->room(
			array(
				'name'       => 'Closed',
				'visibility' => 'members',
			)
		);
		foreach ( range( 1, 5 ) as $n ) {
			array_map( fn( $room ) => $this->thread( $room, array( 'title' => "Thread {$n}" ) ), array( $this->room, $child, $closed ) );
		}
		$this->change( $this->thread( $this->room ), array( 'post_status' => 'pending' ) );

		$this->assertSame( array( 2, 4 ), array( $this->index( null )['paging']['pages'], $this->index( 'member' )['paging']['pages'] ) );

		$this->act_as( null );
		$viewer = Viewer::current();
		$this->assertSame( 1, Services::get( ListScreens::class )->room( $viewer->rooms[ $this->room ], $viewer, 1 )->args['paging']['pages'] );
	}

	public function test_a_list_shows_core_s_avatar_without_reading_any_member_s_meta() {
		$this->reply( $this->thread( $this->room ) );

		$queries = $this->queries_of(
			function () use ( &$page ) {
				$page = $this->index( null );
			}
		);

		$this->assertSame( array(), preg_grep( '/usermeta/', $queries ) );
		$this->assertCount( 1, preg_grep( '/FROM \w+users /', $queries ) );
		$this->assertSame( get_avatar_url( username_exists( 'member' ), 'size=96&default=blank' ), $page['threads'][0]['author']['avatar'] );
	}

	public function test_an_avatar_plugin_gets_each_member_s_id_and_their_meta_in_one_query() {
		foreach ( array( 'member', 'member2' ) as $login ) {
			update_user_meta( username_exists( $login ), 'picture', "https://example.com/{$login}.png" );
			$this->thread( $this->room, array(), $login );
		}
		add_filter( 'pre_get_avatar_data', static fn( $args, $id ) => array( 'url' => get_user_meta( $id, 'picture', true ) ) + $args, 10, 2 );

		$queries = $this->queries_of(
			function () use ( &$page ) {
				$page = $this->index( null );
			}
		);

		$this->assertSame(
			array( 'https://example.com/member2.png', 'https://example.com/member.png' ),
			array_column( array_column( $page['threads'], 'author' ), 'avatar' )
		);
		$this->assertCount( 1, preg_grep( '/usermeta/', $queries ) );
	}

	public function test_a_plugin_that_reads_other_meta_during_a_list_gets_it_in_one_more_query() {
		foreach ( array( 'one', 'two', 'three' ) as $word ) {
			update_post_meta( $this->thread( $this->room, array( 'title' => $word ) ), 'their_tag', $word );
		}
		$before = $this->queries_of( fn() => $this->index( null ) );
		add_filter(
			'get_post_metadata',
			static fn( $value, $id, $key ) => 'of_thread_tags' === $key ? get_post_meta( $id, 'their_tag', true ) : $value,
			10,
			3
		);

		$after = $this->queries_of(
			function () use ( &$page ) {
				$page = $this->index( null );
			}
		);

		$this->assertSame( array( 'three', 'two', 'one' ), array_column( array_merge( ...array_column( $page['threads'], 'tags' ) ), 'name' ) );
		$this->assertCount( count( $before ) + 1, $after );
	}

	/** What the index's template gets, in a request of its own. */
	private function index( $login ) {
		$this->next_request();
		$this->act_as( $login );

		return Services::get( ListScreens::class )->index( Viewer::current(), 1 )->args;
	}

	private function change( $id, $fields ) {
		wp_update_post( array( 'ID' => $id ) + $fields );
	}
}
