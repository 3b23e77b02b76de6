<?php

namespace OForum\Tests\Polls;

use OForum\Tests\ForumTestCase;

class PollsTest extends ForumTestCase {
	public function test_each_member_has_one_ballot_which_they_can_change_or_take_back() {
		$single   = $this->poll( array() );
		$multiple = $this->poll( array( 'multiple' => true ) );
		$tally    = static fn( $poll ) => array( array_column( $poll['options'], 'votes' ), $poll['voters'], $poll['my_choices'] );

		$this->vote( 'admin', $single, 0 );
		$this->vote( 'member2', $single, 0 );
		$this->assertSame( array( array( 1, 0, 1 ), 2, array( 2 ) ), $tally( $this->vote( 'member2', $single, 2, 2 ) ) );
		$this->assertSame( array( array( 1, 0, 0 ), 1, array() ), $tally( $this->vote( 'member2', $single ) ) );
		$this->vote( 'admin', $multiple, 0 );
		$this->assertSame( array( array( 2, 0, 1 ), 2, array( 0, 2 ) ), $tally( $this->vote( 'member2', $multiple, 2, 0 ) ) );

		$this->assertStringContainsString( 'one choice', $this->vote( 'member2', $single, 0, 1 )['message'] );
		$this->assertStringContainsString( 'no such option', $this->vote( 'member2', $multiple, 3 )['message'] );
		$this->assertSame( array( 'Yes', '"No" \\ <b>', '👍' ), array_column( $this->ok( null, 'GET', "threads/{$single}" )['poll']['options'], 'text' ) );
	}

	public function test_a_poll_closes_at_its_time_by_its_author_or_with_its_thread() {
		$id    = $this->poll( array( 'closes_at' => '2099-01-01T12:00:00+02:00' ) );
		$votes = fn() => ! isset( $this->vote( 'member2', $id, 0 )['code'] );
		$this->assertSame( '2099-01-01T10:00:00Z', $this->vote( 'member2', $id, 0 )['closes_at'] );

		update_post_meta( $id, 'of_thread_poll', wp_slash( str_replace( '2099', '2019', get_post_meta( $id, 'of_thread_poll', true ) ) ) );
		$seen = array( $votes() );
		foreach ( array( array( 'member', '/poll', false ), array( 'member', '/poll', true ), array( 'admin', '/poll', false ), array( 'admin', '', true ) ) as list( $login, $path, $closed ) ) {
			$this->ok( $login, 'PUT', "threads/{$id}{$path}", compact( 'closed' ) );
			$seen[] = $votes();
		}

		$this->assertSame( array( false, true, false, true, false ), $seen );
	}

	public function test_options_cannot_change_under_a_ballot() {
		$id   = $this->poll( array() );
		$edit = fn( $login, $options ) => $this->call( $login, 'PUT', "threads/{$id}", array( 'poll' => $options ? compact( 'options' ) : null ) )->status;

		$this->assertSame( array( 400, 400, 200 ), array( $edit( 'member', array( 'A', ' ' ) ), $edit( 'member', array( 'A', 'A ' ) ), $edit( 'member', array( 'A', 'B' ) ) ) );
		$this->vote( 'member2', $id, 0 );
		$this->assertSame( array( 200, 400, 400, 400, 200, 200 ), array( $edit( 'member', array( 'A', 'B' ) ), $edit( 'member', array( 'B', 'A' ) ), $edit( 'member', null ), $edit( 'admin', array( 'B', 'A' ) ), $edit( 'admin', null ), $edit( 'member', array( 'C', 'D' ) ) ) );
		$this->assertSame( 0, $this->ok( null, 'GET', "threads/{$id}" )['poll']['voters'] );
	}

	private function poll( $fields ) {
		return $this->thread( $this->room(), array( 'poll' => $fields + array( 'options' => array( " Yes\r", '', '"No" \\ <b>', '👍' ) ) ) );
	}

	private function vote( $login, $id, ...$choices ) {
		return $this->call( $login, 'PUT', "threads/{$id}/ballot", compact( 'choices' ) )->body;
	}
}
