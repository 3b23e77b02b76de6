<?php

namespace OForum\Tests\RoomRights;

use OForum\Access\Viewer;
use OForum\Lookup\ThreadStore;
use OForum\Pages\ListScreens;
use OForum\Pages\ThreadScreen;
use OForum\Runtime\Services;
use OForum\Tests\ForumTestCase;

final class WritingTest extends ForumTestCase {
	public function test_who_starts_and_replies_follows_the_room_and_the_preview_says_the_same() {
		$this->user( 'warden', 2 );
		$this->user( 'writer', 1, 'author' );
		$host = $this->user( 'host', 1 );
		$room = $this->room( array( 'moderator_ids' => array( $host ) ) );
		$old  = $this->thread( $room );

		$admitted = array(
			'everyone'   => array( 'member', 'writer', 'host', 'warden', 'admin' ),
			'chosen'     => array( 'writer', 'host', 'warden', 'admin' ),
			'moderators' => array( 'host', 'warden', 'admin' ),
			'nobody'     => array(),
		);
		foreach ( $admitted as $who => $logins ) {
			$rights  = array(
				'who_can_start'   => $who,
				'who_can_reply'   => $who,
				'chosen_to_start' => array( 'role:author' ),
				'chosen_to_reply' => array( 'role:author' ),
			);
			$preview = fn( $login ) => array_column(
				$this->ok(
					'admin',
					'POST',
					'admin/room-preview',
					$rights + array(
						'id'      => $room,
						'user_id' => username_exists( $login ),
					)
				),
				null,
				'who'
			)[ get_user_by( 'login', $login )->display_name ];
			$before  = array_combine( $admitted['everyone'], array_map( $preview, $admitted['everyone'] ) );
			$this->ok( 'admin', 'PUT', "rooms/{$room}", $rights );

			foreach ( $admitted['everyone'] as $login ) {
				$may = in_array( $login, $logins, true );
				$this->assertSame(
					array( $may ? '201 ' : '403 oforum_cannot_start', $may ? '201 ' : '403 oforum_cannot_reply', $may, $may, $may, $may ),
					array(
						$this->refusal(
							$login,
							'POST',
							'threads',
							array(
								'room_id' => $room,
								'title'   => 'Hi',
								'content' => 'There',
							)
						),
						$this->refusal(
							$login,
							'POST',
							'replies',
							array(
								'thread_id' => $old,
								'content'   => 'There',
							)
						),
						$this->ok( $login, 'GET', "rooms/{$room}" )['can_start'],
						in_array( 'reply', $this->ok( $login, 'GET', "threads/{$old}" )['can'], true ),
						$before[ $login ]['starts'],
						$before[ $login ]['replies'],
					),
					"{$who}, {$login}"
				);
			}
		}
	}

	public function test_the_preview_has_a_row_for_each_kind_of_person_and_saves_nothing() {
		$parent = $this->room(
			array(
				'visibility'    => 'role',
				'chosen_to_see' => array(
					'role:author',
					'role:editor',
				),
			)
		);
		$rows   = $this->ok(
			'admin',
			'POST',
			'admin/room-preview',
			array(
				'parent_id'       => $parent,
				'private_threads' => true,
				'who_can_start'   => 'chosen',
				'chosen_to_start' => array( 'role:editor' ),
			)
		);

		$this->assertSame(
			array(
				array( 'A guest', 'nothing', false, false, false ),
				array( 'Any member', 'nothing', false, false, false ),
				array( 'Editor', 'own_threads', true, true, false ),
				array( 'Author', 'own_threads', false, true, false ),
				array( 'A moderator of the forum', 'nothing', false, false, false ),
				array( 'An administrator', 'all_threads', true, true, true ),
			),
			array_map( 'array_values', $rows )
		);
		$this->assertCount( 1, $this->ok( 'admin', 'GET', 'rooms' ) );
	}

	public function test_pages_say_why_in_place_of_a_button() {
		$room   = $this->room(
			array(
				'who_can_start' => 'moderators',
				'who_can_reply' => 'nobody',
			)
		);
		$thread = $this->thread( $room, array(), 'admin' );
		$this->act_as( 'member' );
		$viewer = Viewer::current();

		$this->assertSame( 'Only moderators start threads in this room.', Services::get( ListScreens::class )->room( $viewer->rooms[ $room ], $viewer, 1 )->args['start_refusal'] );
		$this->assertSame( 'This room takes no replies.', Services::get( ThreadScreen::class )->make( Services::get( ThreadStore::class )->find( $thread ), $viewer, 1 )->args['reply_refusal'] );
	}

	public function test_only_moderators_announce_and_an_old_announcement_can_still_be_edited() {
		$room     = $this->room();
		$thread   = $this->thread( $room );
		$announce = array(
			'room_id' => $room,
			'title'   => 'Hear',
			'content' => 'This',
			'type'    => 'announcement',
		);

		$this->assertSame( '403 oforum_cannot_announce', $this->refusal( 'member', 'POST', 'threads', $announce ) );
		$this->assertSame( '403 oforum_cannot_announce', $this->refusal( 'member', 'PUT', "threads/{$thread}", $announce ) );
		$this->assertSame( 'A title', $this->ok( 'admin', 'PUT', "threads/{$thread}", array( 'type' => 'announcement' ) )['title'] );
		$this->assertSame( 'Hear', $this->ok( 'member', 'PUT', "threads/{$thread}", $announce )['title'] );
	}

	public function test_an_author_deletes_their_thread_until_they_see_someone_else_s_reply() {
		$room = $this->room();
		$this->user( 'newcomer' );
		\OF_Moderation::shadow_ban_user( $this->user( 'troll', 1 ) );

		$answered = $this->thread( $room );
		$this->reply( $answered );
		$this->assertNotContains( 'delete', $this->ok( 'member', 'GET', "threads/{$answered}" )['can'] );
		$this->assertSame( '403 oforum_thread_answered', $this->refusal( 'member', 'DELETE', "threads/{$answered}" ) );

		foreach ( array( 'member', 'troll' ) as $author ) {
			$thread = $this->thread( $room, array(), $author );
			foreach ( 'troll' === $author ? array( 'troll' ) : array( 'member', 'newcomer', 'troll' ) as $login ) {
				$this->reply( $thread, array(), $login );
			}
			$this->assertContains( 'delete', $this->ok( $author, 'GET', "threads/{$thread}" )['can'] );
			$this->assertGreaterThan( 400, $this->call( 'member2', 'DELETE', "threads/{$thread}" )->status );
			$this->ok( $author, 'DELETE', "threads/{$thread}" );
			$this->assertSame( 'trash', get_post_status( $thread ) );
			$this->assertSame( 403, $this->call( $author, 'POST', "threads/{$thread}/restore" )->status );
		}
	}

	public function test_a_reply_that_arrives_during_the_deletion_keeps_the_thread() {
		$thread = $this->thread( $this->room() );
		$url    = get_permalink( $thread );
		add_action(
			'wp_trash_post',
			static fn() => wp_insert_post(
				array(
					'post_type'    => 'of_reply',
					'post_status'  => 'publish',
					'post_author'  => username_exists( 'member2' ),
					'post_content' => 'Just in time',
					'meta_input'   => array( 'of_reply_thread_id' => $thread ),
				)
			)
		);

		$this->assertSame( '403 oforum_thread_answered', $this->refusal( 'member', 'DELETE', "threads/{$thread}" ) );
		$kept = $this->ok( null, 'GET', "threads/{$thread}" );
		$this->assertSame( array( 1, $url ), array( $kept['reply_count'], $kept['url'] ) );
	}

	public function test_several_roles_see_a_room_and_required_role_still_means_one() {
		$this->user( 'writer', 1, 'author' );
		$this->user( 'chief', 1, 'editor' );
		$room    = $this->room(
			array(
				'visibility'    => 'role',
				'chosen_to_see' => array(
					'role:editor',
					'role:author',
				),
			)
		);
		$seen_by = static fn() => array_values( array_filter( array( 'member', 'writer', 'chief' ), static fn( $login ) => \OF_Rooms::user_can_view( $room, username_exists( $login ) ) ) );
		$whole   = $this->ok( 'admin', 'GET', "rooms/{$room}" );
		$this->assertSame( 'editor', $whole['required_role'] );

		$this->ok( 'admin', 'PUT', "rooms/{$room}", $whole );
		$this->ok( 'admin', 'PUT', "rooms/{$room}", array( 'required_role' => 'editor' ) );
		$this->assertSame( array( 'writer', 'chief' ), $seen_by() );

		$this->ok( 'admin', 'PUT', "rooms/{$room}", array( 'required_role' => 'author' ) + $whole );
		$this->assertSame( array( 'writer' ), $seen_by() );

		foreach ( array( array( 'chosen_to_see' => array() ), array( 'chosen_to_see' => array( 'editor' ) ), array( 'chosen_to_see' => array( 'group:9' ) ), array( 'who_can_reply' => 'chosen' ), array( 'moderator_ids' => array( 99999 ) ) ) as $bad ) {
			$this->assertSame( '400 rest_invalid_param', $this->refusal( 'admin', 'PUT', "rooms/{$room}", $bad ), wp_json_encode( $bad ) );
		}
		update_post_meta( $room, 'of_room_rights', '{damaged' );
		$this->assertSame( array(), $seen_by() );
	}
}
