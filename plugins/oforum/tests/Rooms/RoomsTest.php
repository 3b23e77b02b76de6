<?php

namespace OForum\Tests\Rooms;

use OForum\Tests\ForumTestCase;

final class RoomsTest extends ForumTestCase {
	public function test_a_room_with_threads_is_deleted_only_after_a_move_or_by_force() {
		$old    = $this->room( array( 'name' => 'Old' ) );
		$new    = $this->room( array( 'name' => 'New' ) );
		$thread = $this->thread( $old );
		$this->reply( $thread );

		$this->assertSame( 409, $this->call( 'admin', 'DELETE', "rooms/{$old}" )->status );
		$this->call( 'admin', 'DELETE', "rooms/{$old}", array( 'move_to' => $new ) );
		$rooms = $this->call( null, 'GET', 'rooms' )->body;
		$this->assertSame( array( array( $new, 1, 1 ) ), array_map( static fn( $room ) => array( $room['id'], $room['thread_count'], $room['reply_count'] ), $rooms ) );

		$this->call( 'admin', 'DELETE', "rooms/{$new}", array( 'force' => 'true' ) );
		$this->assertSame( array( array(), 404 ), array( $this->call( null, 'GET', 'rooms' )->body, $this->call( null, 'GET', "threads/{$thread}" )->status ) );
	}

	public function test_deleting_a_closed_room_does_not_open_its_sub_room() {
		$parent = $this->room(
			array(
				'name'          => 'Staff',
				'visibility'    => 'role',
				'required_role' => 'editor',
			)
		);
		$child  = $this->room(
			array(
				'name'      => 'Plans',
				'parent_id' => $parent,
			)
		);

		$this->assertLessThan( 300, $this->call( 'admin', 'DELETE', "rooms/{$parent}" )->status );

		$this->assertSame( array( 200, 404 ), array( $this->call( 'admin', 'GET', "rooms/{$child}" )->status, $this->call( 'member', 'GET', "rooms/{$child}" )->status ) );
	}

	public function test_a_room_never_takes_an_address_of_the_forums_own() {
		foreach ( array( 'thread', 'profile', 'search', 'tag', 'page' ) as $word ) {
			$this->assertSame(
				400,
				$this->call(
					'admin',
					'POST',
					'rooms',
					array(
						'name' => 'A room',
						'slug' => $word,
					)
				)->status
			);
			$this->assertNotSame( $word, get_post( $this->room( array( 'name' => $word ) ) )->post_name );
		}
	}

	public function test_the_php_api_has_the_promised_shapes() {
		$id    = \OF_Rooms::create(
			array(
				'name'       => 'General Discussion',
				'icon'       => '💬',
				'color'      => '#38BDF8',
				'visibility' => 'members',
			)
		);
		$child = \OF_Rooms::create(
			array(
				'name'      => 'Inner',
				'parent_id' => $id,
			)
		);
		$this->assertSame( \OF_Rooms::get( $id ), \OF_Rooms::get_by_slug( 'general-discussion' ) );
		$this->assertSame( array( array( $id, $child ), array( $id ) ), array( array_column( \OF_Rooms::get_all(), 'id' ), array_column( \OF_Rooms::get_all( false ), 'id' ) ) );
		$this->assertSame( array( false, true ), array( \OF_Rooms::user_can_view( $child, 0 ), \OF_Rooms::user_can_view( $child, username_exists( 'member' ) ) ) );

		$busy   = $this->thread( $id );
		$pinned = $this->thread( $id );
		$newest = $this->thread( $id );
		$this->reply( $busy );
		$this->call( 'admin', 'PUT', "threads/{$pinned}", array( 'sticky' => true ) );
		$order = static fn( $args ) => array_column( \OF_Query::get_threads( $args + array( 'room_id' => $id ) )['threads'], 'id' );
		$this->assertSame(
			array( $pinned, $busy, $newest ),
			$order(
				array(
					'orderby'      => 'reply_count',
					'sticky_first' => true,
				)
			)
		);
		$this->assertSame(
			array( $newest, $pinned, $busy ),
			$order(
				array(
					'orderby'      => 'date',
					'sticky_first' => false,
				)
			)
		);
		$this->assertSame(
			array(
				'total'     => 3,
				'max_pages' => 2,
			),
			array_diff_key( \OF_Query::get_threads( array( 'per_page' => 2 ) ), array( 'threads' => 1 ) )
		);
	}
}
