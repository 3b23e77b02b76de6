<?php

namespace OForum\Tests\RoomRights;

use OForum\Access\Viewer;
use OForum\Embeds\LatestThreads;
use OForum\Pages\ListScreens;
use OForum\Runtime\Services;
use OForum\Tests\ForumTestCase;

final class SupportDeskTest extends ForumTestCase {
	private $desk;
	private $open;

	protected function setUp(): void {
		parent::setUp();
		update_option( 'of_trust_threshold_1', 0 );
		$this->desk = $this->room(
			array(
				'name'            => 'Desk',
				'private_threads' => true,
				'moderator_ids'   => array(
					$this->user(
						'agent',
						1
					),
				),
			)
		);
		$this->open = $this->room();
		$this->user( 'customer', 1 );
	}

	public function test_a_private_thread_changes_nothing_that_others_are_shown() {
		$this->user( 'elsewhere', 1 );
		$this->ok( 'admin', 'PUT', "rooms/{$this->open}", array( 'moderator_ids' => array( username_exists( 'elsewhere' ) ) ) );
		$this->thread( $this->open, array( 'title' => 'Printer tips' ) );
		$this->thread( $this->desk, array( 'title' => 'My printer' ) );
		foreach ( array( 'member', 'agent' ) as $login ) {
			$this->ok( $login, 'PUT', "subscriptions/room/{$this->desk}", array( 'frequency' => 'immediate' ) );
		}
		$this->work();
		$others = array( null, 'member', 'elsewhere' );
		$before = array_map( array( $this, 'all_shown_to' ), $others );
		$staff  = $this->all_shown_to( 'agent' );

		$ticket = $this->ticket();
		$reply  = $this->reply( $ticket, array( 'content' => 'A printer secret for @member and @elsewhere' ), 'agent' );
		$this->report( 'customer', $reply );
		$this->let_time_pass( 60 );

		// The administrator is told of the report.
		$this->assertEqualsCanonicalizing( array( 'admin@example.com', 'agent@example.com', 'customer@example.com' ), array_unique( array_merge( ...array_map( static fn( $mail ) => (array) $mail['to'], $this->work() ) ) ) );
		$this->assertSame( $before, array_map( array( $this, 'all_shown_to' ), $others ) );
		// Each of those lists does show such a thread.
		$this->assertSame( array(), array_intersect_assoc( $staff, $this->all_shown_to( 'agent' ) ) );

		foreach ( array( "threads/{$ticket}", "threads/{$ticket}/pulse", "threads/{$ticket}/timeline", "replies/{$reply}" ) as $route ) {
			$this->assertSame( array( 404, 404, 404, 200, 200 ), array_map( fn( $login ) => $this->call( $login, 'GET', $route )->status, array( ...$others, 'customer', 'agent' ) ), $route );
		}
		$this->assertSame( 404, $this->try_reply( 'member', $ticket )->status );
	}

	public function test_its_author_is_shown_the_counts_of_their_own_threads() {
		$this->reply( $this->ticket(), array(), 'agent' );
		$this->ticket();
		$this->thread( $this->desk, array( 'title' => 'Another’s' ) );

		$room = $this->ok( 'customer', 'GET', "rooms/{$this->desk}" );
		$this->assertSame( array( 2, 1, 'Printer invoice' ), array( $room['thread_count'], $room['reply_count'], $room['last_post']['title'] ) );
		$this->assertSame( array( 2, 3 ), array_map( fn( $login ) => $this->ok( $login, 'GET', 'threads', array( 'per_page' => 1 ) )['total'], array( 'customer', 'agent' ) ) );
	}

	public function test_a_link_to_it_shows_its_title_only_to_those_who_see_it() {
		$ticket = $this->ticket();
		wp_update_post(
			array(
				'ID'        => $ticket,
				'post_name' => 'a-slug',
			)
		);
		$linking = $this->thread( $this->open, array( 'content' => '<p>' . get_permalink( $ticket ) . '</p>' ) );
		$this->work();

		$this->assertStringContainsString( 'Printer invoice', $this->call( 'customer', 'GET', "threads/{$linking}" )->json );
		$this->assertStringNotContainsString( 'Printer invoice', $this->call( 'member', 'GET', "threads/{$linking}" )->json );
	}

	public function test_a_move_or_the_flag_hides_and_shows_it_and_purges_caches() {
		$ticket = $this->ticket();
		$purges = 0;
		add_action(
			'of_purge_urls',
			static function ( $urls ) use ( &$purges ) {
				$purges += (int) ! $urls;
			}
		);
		$steps = array(
			array( "threads/{$ticket}", array( 'room_id' => $this->open ), 200 ),
			array( "threads/{$ticket}", array( 'room_id' => $this->desk ), 404 ),
			array( "rooms/{$this->desk}", array( 'private_threads' => false ), 200 ),
			array( "rooms/{$this->desk}", array( 'private_threads' => true ), 404 ),
		);
		foreach ( $steps as list( $route, $change, $status ) ) {
			$purges = 0;
			$this->ok( 'admin', 'PUT', $route, $change );
			$this->assertSame( array( $status, 1 ), array( $this->call( null, 'GET', "threads/{$ticket}" )->status, $purges ) );
		}
		$this->assertSame( '400 rest_invalid_param', $this->refusal( 'admin', 'DELETE', "rooms/{$this->desk}", array( 'move_to' => $this->open ) ) );
	}

	public function test_merging_and_splitting_show_it_to_no_other_member() {
		$ticket = $this->ticket();
		foreach ( array( $this->thread( $this->desk ), $this->thread( $this->open, array(), 'customer' ) ) as $into ) {
			$this->assertSame( '400 rest_invalid_param', $this->refusal( 'admin', 'POST', "threads/{$ticket}/merge", compact( 'into' ) ) );
		}
		$this->ok( 'agent', 'POST', "threads/{$ticket}/merge", array( 'into' => $this->ticket() ) );

		// A thread that was moved in has replies by people who no longer see it.
		$moved = $this->thread( $this->open, array(), 'customer' );
		$reply = $this->reply( $moved );
		$this->ok(
			'admin',
			'PUT',
			"threads/{$moved}",
			array(
				'room_id' => $this->desk,
				'title'   => 'Card number',
			)
		);
		$this->assertSame(
			'400 rest_invalid_param',
			$this->refusal(
				'agent',
				'POST',
				"threads/{$moved}/split",
				array(
					'reply_ids' => array( $reply ),
					'and_later' => true,
					'title'     => 'Apart',
				)
			)
		);
		$this->ok( 'agent', 'DELETE', "replies/{$reply}" );
		$this->assertSame( array( 'A moderator removed your post in “…”' ), $this->bell( 'member2', 'message' ) );
	}

	private function ticket() {
		return $this->thread(
			$this->desk,
			array(
				'title'   => 'Printer invoice',
				'content' => 'A printer secret for @member',
				'tags'    => array( 'printer' ),
			),
			'customer'
		);
	}

	/** Every list that could name or count a thread, as text. */
	private function all_shown_to( $login ) {
		$requests = array(
			array( 'rooms' ),
			array( "rooms/{$this->desk}" ),
			array( 'threads' ),
			array( 'threads', array( 'per_page' => 1 ) ),
			array(
				'threads',
				array(
					'room_id'  => $this->desk,
					'per_page' => 1,
				),
			),
			array( 'threads', array( 'author_id' => username_exists( 'customer' ) ) ),
			array( 'threads', array( 'tag' => 'printer' ) ),
			array( 'search', array( 'q' => 'secret' ) ),
			array( 'similar-threads', array( 'title' => 'Printer invoice' ) ),
			array( 'tags' ),
			array( 'members', array( 'q' => 'cus' ) ),
			array( 'notifications' ),
			array( 'moderation/reports' ),
		);
		$shown    = array_map( fn( $request ) => $this->call( $login, 'GET', ...$request )->json, $requests );

		$viewer = Viewer::current();
		$lists  = Services::get( ListScreens::class );

		return $shown + array(
			'index' => wp_json_encode( $lists->index( $viewer, 1 )->args ),
			'room'  => wp_json_encode( $lists->room( $viewer->rooms[ $this->desk ], $viewer, 1 )->args ),
			'block' => wp_json_encode( Services::get( LatestThreads::class )->screen( 0, 5, $viewer )->args ),
			'core'  => implode(
				',',
				get_posts(
					array(
						'post_type' => array( 'of_thread', 'of_reply' ),
						'fields'    => 'ids',
					)
				)
			),
		) + ( 'agent' === $login ? array() : array( 'unread' => $this->call( $login, 'GET', 'threads', array( 'only' => 'unread' ) )->json ) );
	}
}
