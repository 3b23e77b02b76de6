<?php

namespace OForum\Tests\Reports;

use OForum\Tests\ForumTestCase;

class ReportsTest extends ForumTestCase {
	public function test_each_action_does_what_it_says_and_is_logged() {
		$this->user( 'mod', 2 );
		$thread = $this->thread( $this->room(), array(), 'admin' );
		$seen   = array();

		foreach ( array( 'approve', 'warn', 'delete', 'dismiss' ) as $action ) {
			$post = $this->reply( $thread );
			$ids  = array( $this->report( 'member', $post ), $this->report( 'admin', $post ) );
			if ( 'approve' === $action ) {
				$this->ok( 'member2', 'PUT', "replies/{$post}", array( 'content' => 'www.example.com' ) );
			}
			$this->work();
			$this->ok(
				'mod',
				'POST',
				'moderation/reports',
				array(
					'action'  => $action,
					'ids'     => array( $ids[0] ),
					'message' => 'Be kind',
				)
			);

			$status          = fn( $id ) => current( array_filter( array( 'pending', 'actioned', 'dismissed' ), fn( $status ) => in_array( $id, array_column( $this->ok( 'mod', 'GET', 'moderation/reports', compact( 'status' ) ), 'id' ), true ) ) );
			$mail            = wp_list_filter( $this->work(), array( 'to' => 'member2@example.com' ) );
			$seen[ $action ] = array( get_post_status( $post ), ...array_map( $status, $ids ), count( $mail ), str_contains( implode( array_column( $mail, 'message' ) ), 'Be kind' ), \OF_Moderation::get_log( 1 )[0]['action'] );
		}

		$this->assertSame(
			array(
				'approve' => array( 'publish', 'actioned', 'actioned', 1, false, 'approve_report' ),
				'warn'    => array( 'publish', 'actioned', 'actioned', 1, true, 'warn_report' ),
				'delete'  => array( 'trash', 'actioned', 'actioned', 1, false, 'delete_report' ),
				'dismiss' => array( 'publish', 'dismissed', 'pending', 0, false, 'dismiss_report' ),
			),
			$seen
		);
		$this->assertSame( array( null, null, null ), $this->bell( 'member2', 'from' ) );
	}

	public function test_a_member_has_one_open_report_on_a_post() {
		$post   = $this->thread( $this->room() );
		$before = did_action( 'of_report_filed' );
		$id     = $this->report( 'member2', $post );
		$again  = fn( $login ) => $this->call(
			$login,
			'POST',
			'reports',
			array(
				'post_id' => $post,
				'reason'  => 'Other',
			)
		)->status;

		$this->assertSame( array( 409, 400, $before + 1 ), array( $again( 'member2' ), $again( 'member' ), did_action( 'of_report_filed' ) ) );
		$this->ok(
			'admin',
			'POST',
			'moderation/reports',
			array(
				'action' => 'dismiss',
				'ids'    => array( $id ),
			)
		);
		$this->assertSame( 201, $again( 'member2' ) );
	}

	public function test_a_bulk_action_warns_once_a_post_and_goes_on_past_a_failure() {
		$this->user( 'mod', 2 );
		$room = $this->room();
		$post = $this->thread( $room );
		$ids  = array( $this->report( 'member', $this->thread( $room, array(), 'admin' ) ), 999, $this->report( 'member2', $post ), $this->report( 'admin', $post ) );

		$result = $this->ok(
			'mod',
			'POST',
			'moderation/reports',
			array(
				'action' => 'warn',
				'ids'    => $ids,
			)
		);

		$this->assertSame( array( array_slice( $ids, 2 ), array( 'oforum_outranked', 'oforum_report_not_found' ) ), array( $result['done'], array_column( $result['failed'], 'code' ) ) );
		$this->assertSame( array( 'moderation_notice' ), $this->bell( 'member' ) );
	}

	public function test_a_moderator_meets_nothing_of_a_room_that_is_closed_to_them() {
		$this->user( 'mod', 2 );
		$this->user( 'editor', null, 'editor' );
		$thread  = $this->thread(
			$this->room(
				array(
					'visibility'    => 'role',
					'required_role' => 'editor',
				)
			),
			array(),
			'admin'
		);
		$pending = $this->reply( $thread, array(), 'editor' );
		$report  = $this->report( 'editor', $thread );
		$this->ok( 'admin', 'PUT', "threads/{$thread}", array( 'sticky' => true ) );

		foreach ( array( 'pending', 'reports', 'log' ) as $list ) {
			$this->assertSame( array( 1, 0 ), array( count( $this->ok( 'admin', 'GET', "moderation/{$list}" ) ), count( $this->ok( 'mod', 'GET', "moderation/{$list}" ) ) ), $list );
		}
		$this->assertSame( 0, array_sum( $this->ok( 'mod', 'GET', 'moderation/counts' ) ) );
		$this->assertSame(
			array(),
			$this->ok(
				'mod',
				'POST',
				'moderation/posts',
				array(
					'action' => 'approve',
					'ids'    => array( $pending ),
				)
			)['done']
		);
		$this->assertSame(
			array(),
			$this->ok(
				'mod',
				'POST',
				'moderation/reports',
				array(
					'action' => 'delete',
					'ids'    => array( $report ),
				)
			)['done']
		);
	}
}
