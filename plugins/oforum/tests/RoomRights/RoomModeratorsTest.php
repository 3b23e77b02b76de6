<?php

namespace OForum\Tests\RoomRights;

use OForum\Runtime\Services;
use OForum\Tests\ForumTestCase;
use OForum\Wxr\WxrImport;

final class RoomModeratorsTest extends ForumTestCase {
	private $host;
	private $own;
	private $other;

	protected function setUp(): void {
		parent::setUp();
		$this->host  = $this->user( 'host' );
		$this->own   = $this->room( array( 'moderator_ids' => array( $this->host ) ) );
		$this->other = $this->room( array( 'name' => 'Other' ) );
	}

	public function test_their_queue_reports_and_log_hold_only_their_rooms() {
		$this->user( 'newcomer' );
		$posts = array();
		foreach ( array( $this->own, $this->other ) as $room ) {
			$thread         = $this->thread( $room );
			$posts[ $room ] = array( $this->thread( $room, array(), 'newcomer' ), $this->reply( $thread, array(), 'newcomer' ), $thread, $this->report( 'member2', $thread ) );
			$this->ok( 'admin', 'PUT', "threads/{$thread}", array( 'sticky' => true ) );
		}
		$this->ok( 'admin', 'POST', 'moderation/members/' . username_exists( 'member' ) . '/warnings', array( 'message' => 'Mind it' ) );
		list( $waiting, $reply, $thread, $report ) = $posts[ $this->own ];

		$this->assertSame( array( $waiting, $reply ), array_column( $this->ok( 'host', 'GET', 'moderation/pending' ), 'id' ) );
		$this->assertSame( array( $report ), array_column( $this->ok( 'host', 'GET', 'moderation/reports' ), 'id' ) );
		$this->assertSame( array( $thread ), array_column( $this->ok( 'host', 'GET', 'moderation/log' ), 'target_id' ) );
		$this->assertEquals(
			array(
				'pending' => 2,
				'reports' => 1,
			),
			$this->ok( 'host', 'GET', 'moderation/counts' )
		);

		$all = array( $waiting, $reply, ...array_slice( $posts[ $this->other ], 0, 3 ) );
		$this->assertSame(
			array( $waiting, $reply ),
			$this->ok(
				'host',
				'POST',
				'moderation/posts',
				array(
					'action' => 'approve',
					'ids'    => $all,
				)
			)['done']
		);
		$reports = array( $report, $posts[ $this->other ][3] );
		$this->assertSame(
			array(),
			$this->ok(
				'host',
				'POST',
				'moderation/reports',
				array(
					'action' => 'warn',
					'ids'    => $reports,
				)
			)['done']
		);
		$this->assertSame(
			array( $report ),
			$this->ok(
				'host',
				'POST',
				'moderation/reports',
				array(
					'action' => 'delete',
					'ids'    => $reports,
				)
			)['done']
		);
		$this->ok( 'host', 'POST', "threads/{$thread}/restore" );
	}

	public function test_they_reach_no_other_room_and_no_member() {
		$mine   = $this->thread( $this->own );
		$theirs = $this->thread( $this->other );
		$split  = static fn( $reply, $more = array() ) => array(
			'reply_ids' => array( $reply ),
			'title'     => 'Apart',
		) + $more;
		$member = username_exists( 'member' );

		$refused = array(
			array( 'PUT', "threads/{$theirs}", array( 'closed' => true ) ),
			array( 'PUT', "threads/{$theirs}", array( 'room_id' => $this->own ) ),
			array( 'PUT', "threads/{$mine}", array( 'room_id' => $this->other ) ),
			array( 'DELETE', "threads/{$theirs}" ),
			array( 'POST', "threads/{$mine}/merge", array( 'into' => $theirs ) ),
			array( 'POST', "threads/{$theirs}/merge", array( 'into' => $mine ) ),
			array( 'POST', "threads/{$theirs}/split", $split( $this->reply( $theirs ), array( 'room_id' => $this->own ) ) ),
			array( 'POST', "threads/{$mine}/split", $split( $this->reply( $mine ), array( 'room_id' => $this->other ) ) ),
			array( 'GET', "posts/{$theirs}/edits" ),
			array( 'GET', "threads/{$theirs}/notes" ),
			array( 'GET', 'moderation/members' ),
			array( 'GET', 'moderation/ip-bans' ),
			array( 'PUT', "moderation/members/{$member}", array( 'level' => -1 ) ),
		);
		foreach ( $refused as $request ) {
			$this->assertSame( '403 rest_forbidden', $this->refusal( 'host', ...$request ), $request[1] );
		}
		$this->assertContains(
			'moderate',
			$this->ok(
				'host',
				'PUT',
				"threads/{$mine}",
				array(
					'closed' => true,
					'type'   => 'announcement',
				)
			)['can']
		);
		$this->ok( 'host', 'POST', "threads/{$mine}/split", $split( $this->reply( $mine, array(), 'host' ) ) );
	}

	public function test_their_posts_wait_only_in_other_rooms() {
		$this->assertSame( 'pending', get_post_status( $this->thread( $this->other, array(), 'host' ) ) );
		$this->assertSame( 'publish', get_post_status( $this->thread( $this->own, array(), 'host' ) ) );
	}

	public function test_they_see_their_restricted_room_until_they_are_banned_or_deleted() {
		$this->ok(
			'admin',
			'PUT',
			"rooms/{$this->own}",
			array(
				'visibility'    => 'role',
				'required_role' => 'editor',
			)
		);
		$this->ok( 'host', 'GET', "rooms/{$this->own}" );

		\OF_Permissions::set_level( $this->host, -1 );
		$this->assertSame( array( 404, 403 ), array( $this->call( 'host', 'GET', "rooms/{$this->own}" )->status, $this->call( 'host', 'GET', 'moderation/pending' )->status ) );

		require_once ABSPATH . 'wp-admin/includes/user.php';
		wp_delete_user( $this->host );
		$this->assertSame( array(), $this->ok( 'admin', 'GET', "rooms/{$this->own}" )['moderator_ids'] );
	}

	public function test_an_imported_room_keeps_its_rights_but_not_the_other_site_s_ids() {
		$group = $this->ok( 'admin', 'POST', 'admin/groups', array( 'name' => 'Club' ) )['id'];
		$this->ok(
			'admin',
			'PUT',
			"rooms/{$this->own}",
			array(
				'private_threads' => true,
				'visibility'      => 'role',
				'chosen_to_see'   => array( "group:{$group}" ),
			)
		);
		$meta = get_post_meta( $this->own );
		$item = get_post( $this->own, ARRAY_A ) + array(
			'post_id'  => $this->own,
			'postmeta' => array_map(
				static fn( $key ) => array(
					'key'   => $key,
					'value' => $meta[ $key ][0],
				),
				array_keys( $meta )
			),
		);

		$id   = wp_insert_post( wp_slash( Services::get( WxrImport::class )->prepare( array( 'ID' => 0 ) + $item, $item ) ) );
		$room = \OF_Rooms::get( $id );

		$this->assertSame( array( true, array( 'group:0' ), array() ), array( $room['private_threads'], $room['chosen_to_see'], $room['moderator_ids'] ) );
	}
}
