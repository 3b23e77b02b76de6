<?php

namespace Testing\Runtime;

use OForum\Tests\App\PairTestCase;
use OMobile\Runtime\Copies\HoldNotice;
use OMobile\Runtime\Copies\Question;
use OMobile\Runtime\Services;

/** What a copy holds and discards. What makes a copy, and what reaches the outside, is in e2e/lifecycle/copies.spec.ts. */
final class CopiesTest extends PairTestCase {
	public function test_a_live_site_is_watched_without_a_query() {
		$this->assertSame( array(), $this->question()->holds() );
		$this->assertSame( array(), $this->queries_of( array( $this->question(), 'holds' ) ) );
	}

	public function test_a_plugin_that_is_first_activated_on_a_copy_learns_it_from_the_other() {
		$this->become_copy();
		delete_option( 'oforum_live_site' );

		$this->assertEqualsCanonicalizing( array( 'OForum', 'OMobile' ), array_keys( $this->question()->holds() ) );
	}

	public function test_site_health_says_once_why_nothing_goes_out() {
		$tests = static fn() => preg_grep( '/_copy$/', array_keys( apply_filters( 'site_status_tests', array( 'direct' => array() ) )['direct'] ) );
		$this->assertSame( array(), $tests() );

		$this->become_copy();
		$this->assertCount( 1, $tests() );
		$result = Services::get( HoldNotice::class )->health_result();
		$this->assertSame( 'critical', $result['status'] );
		$this->assertStringContainsString( 'was live at shop.test', $result['description'] );

		$this->question()->answer_copy();
		$this->assertSame( 'recommended', Services::get( HoldNotice::class )->health_result()['status'] );
	}

	public function test_only_an_administrator_can_answer() {
		$this->become_copy();
		$this->act_as( 'manager' );
		$_POST['answer']      = 'send';
		$_REQUEST['_wpnonce'] = wp_create_nonce( 'omobile_answer_copy' );
		add_filter( 'wp_die_handler', static fn() => static fn( $message ) => throw new \LogicException( $message ) );

		$this->expectExceptionMessage( 'Only an administrator' );
		try {
			do_action( 'admin_post_omobile_answer_copy' );
		} finally {
			$_POST    = array();
			$_REQUEST = array();
		}
	}

	public function test_discarding_covers_digests_and_followers_who_are_yet_to_be_told_but_leaves_the_bell() {
		$room = $this->room();
		foreach ( range( 1, 12 ) as $number ) {
			\OF_Notify::subscribe( $this->user( "follower{$number}" ), 'room', $room, 1 === $number ? 'daily' : 'immediate' );
		}
		$this->become_copy();
		$this->thread( $room );
		$this->assertContains( 'Forum posts still to announce: 1', $this->question()->waiting() );

		$this->question()->answer_move( false );

		$this->let_time_pass( 2 * 24 * 60 );
		$this->assertSame( array( array(), array( 'new_thread' ) ), array( $this->work(), $this->bell( 'follower12' ) ) );
		$this->thread( $room );
		$this->assertCount( 11, $this->work() );
	}

	public function test_discarding_cancels_scheduled_pushes_and_those_for_new_posts() {
		$this->phone( 'member' );
		$this->become_copy();
		update_option( 'omobile_push_on_publish', true );
		wp_insert_post(
			array(
				'post_title'  => 'Only a test',
				'post_status' => 'publish',
			)
		);
		\OMobile_Push::send(
			array(
				'title'        => 'Tomorrow',
				'scheduled_at' => gmdate( 'c', time() + DAY_IN_SECONDS ),
			)
		);
		do_action( 'omobile_dispatch_push' );
		$this->assertSame( array( 'Pushes that are due: 1', 'Pushes scheduled for later: 1' ), $this->question()->waiting() );

		$this->question()->answer_move( false );

		do_action( 'omobile_dispatch_push' );
		$this->assertSame( array( 'cancelled', 'cancelled' ), array_column( $this->manage( 'GET', 'push-queue' )->body, 'status' ) );
	}

	private function question() {
		return Services::get( Question::class );
	}

	/** This process cannot change its WP_HOME, so the database is made to come from elsewhere. */
	private function become_copy() {
		foreach ( array( 'omobile_live_site', 'oforum_live_site' ) as $option ) {
			update_option( $option, array( 'address' => bin2hex( 'shop.test' ) ) + get_option( $option ) );
		}
	}
}
