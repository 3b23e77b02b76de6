<?php

namespace OForum\Tests\StaffNotes;

use OForum\Tests\ForumTestCase;

final class StaffNotesTest extends ForumTestCase {
	public function test_only_the_room_s_moderators_see_a_note_and_it_changes_nothing_for_others() {
		$room   = $this->room( array( 'moderator_ids' => array( $this->user( 'host', 1 ) ) ) );
		$thread = $this->thread( $room );
		$shown  = fn() => array_map(
			fn( $route ) => $this->call(
				'member',
				'GET',
				$route,
				array(
					'thread_id' => $thread,
					'q'         => 'refund',
				)
			)->json,
			array( 'rooms', 'threads', 'replies', 'search', 'notifications', "threads/{$thread}/pulse" )
		);
		$before = $shown();

		$body = "No refund for @member <b>\n\\ 🎉";
		$note = $this->ok( 'host', 'POST', "threads/{$thread}/notes", compact( 'body' ) );

		$this->assertSame( array( $before, array() ), array( $shown(), $this->work() ) );
		$this->assertSame( array( $body ), array_column( $this->ok( 'admin', 'GET', "threads/{$thread}/notes" ), 'body' ) );
		$this->assertSame( 403, $this->call( 'member', 'GET', "threads/{$thread}/notes" )->status );
		$this->assertSame( 400, $this->call( 'host', 'POST', "threads/{$thread}/notes", array( 'body' => " \n" ) )->status );

		$this->user( 'warden', 2 );
		$this->assertSame( 403, $this->call( 'warden', 'DELETE', "threads/{$thread}/notes/{$note['id']}" )->status );
		$this->ok( 'host', 'DELETE', "threads/{$thread}/notes/{$note['id']}" );
		$this->assertSame( array(), $this->ok( 'host', 'GET', "threads/{$thread}/notes" ) );
	}

	public function test_notes_follow_a_merge_and_go_with_their_thread() {
		global $wpdb;

		$room = $this->room();
		$from = $this->thread( $room );
		$into = $this->thread( $room );
		$this->ok( 'admin', 'POST', "threads/{$from}/notes", array( 'body' => 'Twice' ) );
		$this->ok( 'admin', 'POST', "threads/{$from}/merge", compact( 'into' ) );
		$this->assertCount( 1, $this->ok( 'admin', 'GET', "threads/{$into}/notes" ) );

		wp_delete_post( $into, true );
		$this->assertSame( '0', $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->of_staff_notes}" ) );
	}
}
