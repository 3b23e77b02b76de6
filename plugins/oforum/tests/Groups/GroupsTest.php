<?php

namespace OForum\Tests\Groups;

use OForum\Access\Viewer;
use OForum\Pages\ListScreens;
use OForum\Runtime\Services;
use OForum\Tests\ForumTestCase;

final class GroupsTest extends ForumTestCase {
	public function test_a_group_has_people_by_hand_by_role_and_from_a_plugin_until_it_is_deleted() {
		$ids = array( $this->user( 'picked', 1 ), $this->user( 'writer', 1, 'author' ), $this->user( 'pupil', 1 ), username_exists( 'member' ), 0 );
		add_filter( 'of_group_sources', static fn( $sources, $search ) => array( 'school:7' => "Takes {$search}" ), 10, 2 );
		add_filter( 'of_group_source_includes', static fn( $is, $source, $user_id ) => 'school:7' === $source && $ids[2] === $user_id, 10, 3 );
		$group = $this->group(
			'Club',
			array(
				'roles'   => array( 'author' ),
				'sources' => $this->ok(
					'admin',
					'GET',
					'admin/group-sources',
					array( 'q' => 'Latin' )
				),
			),
			$ids[0],
			$ids[0]
		);
		$room  = $this->room(
			array(
				'visibility'    => 'role',
				'chosen_to_see' => array( "group:{$group}" ),
			)
		);
		$sees  = static fn() => array_map( static fn( $id ) => \OF_Rooms::user_can_view( $room, $id ), $ids );

		$this->assertSame( array( true, true, true, false, false ), $sees() );
		$this->assertSame( array( 'picked' ), array_column( $this->ok( 'admin', 'GET', "admin/groups/{$group}/members" ), 'login' ) );
		$this->ok( 'admin', 'DELETE', "admin/groups/{$group}/members/{$ids[0]}" );
		$this->assertSame( array( false, true, true, false, false ), $sees() );

		$this->ok( 'admin', 'DELETE', "admin/groups/{$group}" );
		$this->group( 'Its successor', array( 'roles' => array( 'subscriber' ) ) );
		$this->ok( 'admin', 'PUT', "rooms/{$room}", array( 'name' => 'Still editable' ) );
		$this->assertNotContains( true, $sees() );
	}

	public function test_a_bad_group_is_refused_with_the_field() {
		$this->group( 'Club' );
		foreach ( array( array( 'slug' => 'club' ), array( 'slug' => 'member' ), array( 'slug' => 'a b' ), array( 'roles' => array( 'wizard' ) ) ) as $bad ) {
			$this->assertSame( array_keys( $bad ), array_keys( $this->call( 'admin', 'POST', 'admin/groups', $bad + array( 'name' => 'New' ) )->body['data']['params'] ) );
		}
		$this->assertSame( 'group-2', $this->ok( 'admin', 'POST', 'admin/groups', array( 'name' => '東京' ) )['slug'] );
	}

	public function test_a_mention_reaches_those_of_the_group_who_see_the_post_once() {
		$group  = $this->group( 'Club', array( 'roles' => array( 'editor' ) ), $this->user( 'outsider', 1 ) );
		$closed = $this->room(
			array(
				'visibility'    => 'role',
				'required_role' => 'editor',
			)
		);
		$open   = $this->room( array( 'name' => 'Open' ) );
		$call   = array( 'content' => 'Hello @Club' );
		$this->user( 'chief', 1, 'editor' );
		$told = fn() => array( count( $this->bell( 'chief' ) ), count( $this->bell( 'outsider' ) ) );

		$thread = $this->thread( $closed, $call, 'admin' );
		$this->ok( 'admin', 'PUT', "threads/{$thread}", array( 'content' => 'Hello again, @club' ) );
		$this->thread( $open, $call );
		$this->assertSame( array( 1, 0 ), $told() );

		$this->ok( 'admin', 'PUT', "admin/groups/{$group}", array( 'who_can_mention' => 'members' ) );
		update_option( 'of_trust_threshold_1', 50 );
		$this->thread( $open, $call );
		$this->assertSame( array( 1, 0 ), $told() );
		update_option( 'of_trust_threshold_1', 0 );
		$this->thread( $open, $call );
		$this->assertSame( array( 2, 1 ), $told() );

		add_filter( 'of_group_source_members', static fn( $ids, $source, $limit ) => range( 1000, 999 + $limit ), 10, 3 );
		$this->ok(
			'admin',
			'PUT',
			"admin/groups/{$group}",
			array(
				'sources' => array(
					array(
						'key'  => 'crowd',
						'name' => 'A crowd',
					),
				),
			)
		);
		$this->thread( $open, $call, 'admin' );
		$this->assertSame( array( 2, 1 ), $told() );
	}

	public function test_lists_take_no_more_queries_with_200_rooms_and_50_groups() {
		$first = $this->room();
		$this->reply( $this->thread( $first ) );
		$count  = fn() => array_map(
			function ( $login ) use ( $first ) {
				$page = function ( $show ) use ( $login ) {
					$this->next_request();
					$this->act_as( $login );
					$show( Services::get( ListScreens::class ), Viewer::current() );
				};

				return array(
					count( $this->queries_of( fn() => $page( static fn( $lists, $viewer ) => $lists->index( $viewer, 1 ) ) ) ),
					count( $this->queries_of( fn() => $page( static fn( $lists, $viewer ) => $lists->room( $viewer->rooms[ $first ], $viewer, 1 ) ) ) ),
				);
			},
			array( null, 'member' )
		);
		$before = $count();

		$groups = array_map( fn( $n ) => $this->group( "Group {$n}", array( 'roles' => array( 'editor' ) ), ...( $n % 2 ? array( username_exists( 'member' ) ) : array() ) ), range( 1, 50 ) );
		foreach ( range( 2, 200 ) as $n ) {
			$chosen = array( 'group:' . $groups[ $n % 50 ] );
			\OF_Rooms::create(
				array(
					'name'            => "Room {$n}",
					'visibility'      => 'role',
					'chosen_to_see'   => $chosen,
					'who_can_start'   => 'chosen',
					'chosen_to_start' => $chosen,
				)
			);
		}
		$this->assertCount( 101, $this->ok( 'member', 'GET', 'rooms' ) );
		$this->assertSame( $before, $count() );

		// However many support desks there are, a member's own counts in them are one query.
		foreach ( array_column( array_slice( $this->ok( 'member', 'GET', 'rooms' ), -20 ), 'id' ) as $desk ) {
			$this->ok( 'admin', 'PUT', "rooms/{$desk}", array( 'private_threads' => true ) );
			$this->thread( $desk, array(), 'admin' );
		}
		++$before[1][0];
		$this->assertSame( $before, $count() );
	}

	private function group( $name, $fields = array(), ...$user_ids ) {
		$id = $this->ok( 'admin', 'POST', 'admin/groups', compact( 'name' ) + $fields )['id'];
		foreach ( $user_ids as $user_id ) {
			$this->ok( 'admin', 'PUT', "admin/groups/{$id}/members/{$user_id}" );
		}

		return $id;
	}
}
