<?php

namespace OForum\Tests\Access;

use OForum\Tests\ForumTestCase;
use PHPUnit\Framework\Attributes\TestWith;
use WP_Query;

final class CoreQueriesTest extends ForumTestCase {
	private const TYPES = array( 'of_room', 'of_thread', 'of_reply' );

	/** The ids of the posts that everyone sees. */
	private $open;
	private $hidden;

	protected function setUp(): void {
		parent::setUp();

		$room    = $this->room( array( 'name' => 'Words' ) );
		$staff   = $this->room(
			array(
				'name'          => 'Words of the staff',
				'visibility'    => 'role',
				'required_role' => 'editor',
			)
		);
		$thread  = $this->thread( $room );
		$secret  = $this->thread( $staff, array( 'title' => 'Layoffs' ), 'admin' );
		$words   = array( 'content' => 'More words' );
		$shadow  = array( $this->thread( $room ), $this->reply( $thread, $words ) );
		$waiting = $this->thread( $room, array(), get_userdata( $this->user( 'newcomer' ) )->user_login );
		array_map( static fn( $id ) => update_post_meta( $id, 'of_shadow_banned', 1 ), $shadow );

		$this->open   = array( $room, $thread, $this->reply( $thread, $words ) );
		$this->hidden = array( $secret, $staff, $this->reply( $secret, $words, 'admin' ), $waiting, ...$shadow );
		$this->user( 'writer', null, 'author' );
	}

	#[TestWith( array( null ) )]
	#[TestWith( array( 'writer' ) )]
	public function test_a_query_finds_and_counts_only_what_its_user_sees_whatever_its_arguments( $login ) {
		$this->act_as( $login );

		foreach ( array(
			array(),
			array( 'suppress_filters' => true ),
			array( 'fields' => 'ids' ),
			array( 's' => 'words' ),
			array( 'post__in' => array( ...$this->open, ...$this->hidden ) ),
		) as $arguments ) {
			$query = new WP_Query( $arguments + $this->everything() );

			$this->assertEqualsCanonicalizing( $this->open, array_map( static fn( $post ) => $post->ID ?? $post, $query->posts ) );
			$this->assertSame( 3, $query->found_posts );
		}
		$this->assertSame( array(), get_posts( array( 'p' => $this->hidden[0] ) + $this->everything() ) );
	}

	public function test_another_plugin_s_or_does_not_get_around_the_rule() {
		$this->act_as( null );
		add_filter( 'posts_where', static fn( $where ) => "{$where} OR post_title = 'Layoffs'" );

		$this->assertEqualsCanonicalizing( $this->open, array_column( ( new WP_Query( $this->everything() ) )->posts, 'ID' ) );
	}

	public function test_an_administrator_finds_everything() {
		$this->act_as( 'admin' );

		$this->assertEqualsCanonicalizing( array( ...$this->open, ...$this->hidden ), array_column( get_posts( $this->everything() ), 'ID' ) );
	}

	public function test_no_list_of_public_types_has_the_forum_s() {
		$this->assertSame( array(), array_intersect( self::TYPES, get_post_types( array( 'public' => true ) ) ) );
	}

	public function test_the_next_post_is_never_a_hidden_one() {
		global $wpdb;

		$wpdb->update( $wpdb->posts, array( 'post_date' => '2001-01-01' ), array( 'ID' => $this->open[1] ) );
		$this->next_request();
		$this->act_as( null );
		$GLOBALS['post'] = get_post( $this->open[1] );
		$next            = get_next_post();
		unset( $GLOBALS['post'] );

		$this->assertEmpty( $next );
	}

	private function everything() {
		return array(
			'post_type'      => self::TYPES,
			'post_status'    => 'any',
			'posts_per_page' => 100,
		);
	}
}
