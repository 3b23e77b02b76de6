<?php

namespace OForum\Tests\App;

use PHPUnit\Framework\Attributes\DataProvider;

class PushesTest extends PairTestCase {
	private $room;
	private $thread;
	private $seen = 0;

	protected function setUp(): void {
		parent::setUp();
		$this->phone( 'member' );
		$this->room   = $this->room();
		$this->thread = $this->thread( $this->room, array( 'type' => 'question' ) );
	}

	public function test_a_burst_waits_from_its_first_reply_then_is_one_push_for_each_follower() {
		$this->phone( 'member2' );
		$this->ok( 'member2', 'PUT', "subscriptions/thread/{$this->thread}" );
		$this->reply( $this->thread, array( 'content' => 'One' ), 'admin' );
		$this->assertSame( array(), $this->pushes( 10 ) );
		$this->reply( $this->thread, array( 'content' => 'Two' ), 'member' );
		$this->reply( $this->thread, array( 'content' => 'Three' ), 'member2' );

		$pushes = $this->pushes( 20 );
		$this->assertEquals(
			array(
				'Three' => array( username_exists( 'member' ) ),
				'Two'   => array( username_exists( 'member2' ) ),
			),
			array_column( $pushes, 'user_ids', 'body' )
		);
		$this->assertCount( 2, $pushes );
		$this->assertSame( array(), $this->pushes() );
	}

	public function test_a_burst_whose_last_reply_is_gone_tells_of_the_one_before_and_threads_stay_apart() {
		$this->reply( $this->thread, array( 'content' => 'Kept' ) );
		wp_trash_post( $this->reply( $this->thread, array( 'content' => 'Gone' ) ) );
		$this->reply( $this->thread( $this->room ), array( 'content' => 'Elsewhere' ) );

		$this->assertEqualsCanonicalizing( array( 'Kept', 'Elsewhere' ), array_column( $this->pushes(), 'body' ) );
	}

	public function test_each_type_is_pushed_at_once_unless_the_member_turned_it_off() {
		$this->ok( 'member', 'PUT', "subscriptions/room/{$this->room}" );
		$cause = function () {
			$thread = $this->thread( $this->room, array( 'type' => 'question' ), 'member2' );
			$this->reply( $thread, array( 'content' => 'Hi @member' ) );
			$this->ok( 'member2', 'PUT', "threads/{$thread}/solution", array( 'reply_id' => $this->reply( $thread, array(), 'member' ) ) );
			$this->ok( 'admin', 'POST', 'moderation/members/' . username_exists( 'member' ) . '/warnings', array( 'message' => 'Mind it' ) );

			return array_column( array_column( $this->pushes( 0 ), 'data' ), 'forum_type' );
		};

		$this->assertEqualsCanonicalizing( array( 'new_thread', 'mention', 'solution_accepted', 'moderation_notice' ), $cause() );

		$this->ok( 'member', 'PUT', 'me/push-preferences', array( 'mention' => false ) );
		$this->ok( 'member', 'PUT', 'me/push-preferences', array( 'new_thread' => false ) );
		$this->assertEqualsCanonicalizing( array( 'solution_accepted', 'moderation_notice' ), $cause() );
	}

	#[DataProvider( 'changes' )]
	public function test_what_changes_after_it_was_queued_stops_a_push( $change ) {
		$reply = $this->reply( $this->thread );
		$this->assertCount( 1, $this->pushes() );

		match ( $change ) {
			'trashed' => wp_trash_post( $reply ),
			'deleted' => wp_delete_post( $reply, true ),
			'thread trashed' => wp_trash_post( $this->thread ),
			'shadow ban' => \OF_Moderation::shadow_ban_user( username_exists( 'member2' ) ),
			'room closed' => add_filter( 'of_room_can_view', '__return_false' ),
			'blocked' => $this->ok( 'member', 'PUT', 'blocks/' . username_exists( 'member2' ) ),
			'turned off' => $this->ok( 'member', 'PUT', 'me/push-preferences', array( 'new_reply' => false ) ),
			'read' => $this->ok( 'member', 'POST', 'notifications/read' ),
			'author deleted' => wp_delete_user( username_exists( 'member2' ) ),
		};
		$this->seen = 0;

		$this->assertSame( array( array() ), array_column( $this->pushes(), 'user_ids' ) );
	}

	public static function changes() {
		return array_map( static fn( $change ) => array( $change ), array( 'trashed', 'deleted', 'thread trashed', 'shadow ban', 'room closed', 'blocked', 'turned off', 'read', 'author deleted' ) );
	}

	public function test_a_notice_about_a_removed_post_leads_to_the_forum_and_names_no_moderator() {
		update_option( 'of_app_link', 'app://t/{thread_id}' );
		$this->ok( 'admin', 'DELETE', "threads/{$this->thread}" );
		list( $push ) = $this->pushes();

		$this->assertSame( array( 'A moderator removed your post in “A title”', '', home_url( '/forum/' ) ), array( $push['title'], $push['body'], $push['deep_link'] ) );
		$this->assertSame( array( 'forum_type', 'url' ), array_keys( $push['data'] ) );
	}

	public function test_an_add_on_s_notification_is_pushed_if_its_type_is_registered() {
		$type = array(
			'slug'    => 'badge',
			'message' => static fn() => "A new badge\nWell done",
		);
		add_filter( 'of_notification_types', static fn( $types ) => array( ...$types, $type ) );

		\OF_Notify::send( username_exists( 'member' ), 'badge' );
		$this->assertGreaterThan( 0, \OF_Notify::create( username_exists( 'member' ), wp_parse_args( 'type=unregistered&message=Hello' ) ) );

		$this->assertSame( array( 'A new badge' => 'Well done' ), array_column( $this->pushes( 0 ), 'body', 'title' ) );
	}

	public function test_the_longest_words_fit_a_push() {
		$thread = $this->thread( $this->room, array( 'title' => str_repeat( '🍅', 200 ) ) );
		$this->reply( $thread, array( 'content' => str_repeat( '🍅', 5000 ) ) );
		update_option( 'of_app_link', 'app://' . str_repeat( 'x', 290 ) );

		$this->assertIsInt( \OMobile_Push::send( wp_array_slice_assoc( $this->pushes()[0], array( 'title', 'body', 'deep_link', 'data', 'user_ids' ) ) ) );
	}

	public function test_nothing_is_queued_without_a_device_or_after_a_day_or_kept_without_omobile() {
		global $wpdb;

		$this->reply( $this->thread( $this->room, array(), 'member2' ), array(), 'admin' );
		$this->assertSame( array(), $this->pushes() );

		$this->reply( $this->thread );
		$this->assertSame( array(), $this->pushes( 2 * DAY_IN_SECONDS ) );

		remove_all_actions( 'omobile_send_push' );
		$this->reply( $this->thread );
		$this->assertSame( '0', $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->of_notifications} WHERE push_due_at IS NOT NULL" ) );
	}

	public function test_word_of_an_earlier_logout_does_not_undo_a_later_sign_in() {
		$this->from_app( $this->phone( 'member2' ), 'POST', '/omobile/v1/devices/register', array( 'signed_out' => true ) );
		$this->reply( $this->thread( $this->room, array(), 'member2' ), array(), 'admin' );

		$this->assertCount( 1, $this->pushes() );
	}

	public function test_a_run_that_died_before_writing_down_its_push_makes_no_second() {
		global $wpdb;

		$this->reply( $this->thread, array( 'content' => 'Hi @member' ) );
		$this->assertCount( 1, $this->pushes() );
		$wpdb->query( "UPDATE {$wpdb->of_notifications} SET push_due_at = created_at" );

		$this->assertSame( array(), $this->pushes() );
	}

	public function test_a_thousand_followers_share_a_few_pushes_and_a_few_queries() {
		global $wpdb;

		$wpdb->query( "INSERT INTO {$wpdb->users} (ID, user_login, user_nicename, user_email) SELECT 100 + seq, CONCAT('f', seq), CONCAT('f', seq), CONCAT('f', seq, '@example.com') FROM seq_1_to_999" );
		$wpdb->query( "INSERT INTO {$wpdb->omobile_devices} (install_id, user_id, push_token, created_at, last_seen_at) SELECT UUID(), 100 + seq, CONCAT(seq, ':APA91b'), NOW(), NOW() FROM seq_1_to_999" );
		$wpdb->query( $wpdb->prepare( "INSERT INTO {$wpdb->of_subscriptions} (user_id, sub_type, object_id, created_at) SELECT 100 + seq, 'thread', %d, NOW() FROM seq_1_to_999", $this->thread ) );
		update_option( 'of_push_delay', 0 );
		$this->reply( $this->thread );
		do_action( 'of_run_tasks' );

		$this->assertLessThan( 100, count( $this->queries_of( static fn() => do_action( 'omobile_collect_pushes' ) ) ) );
		$this->assertSame( array( 250, 250, 250, 250 ), array_map( 'count', array_column( $this->pushes(), 'user_ids' ) ) );
	}

	/** Lets time pass, and gives each push that is new in OMobile's queue as it would be sent now. */
	private function pushes( $seconds = 60 ) {
		global $wpdb;

		$wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->of_notifications} SET push_due_at = push_due_at - INTERVAL %d SECOND", $seconds ) );
		$this->act_as( null );
		do_action( 'omobile_collect_pushes' );
		$all        = array_reverse( $this->manage( 'GET', 'push-queue' )->body );
		$fresh      = array_slice( $all, $this->seen );
		$this->seen = count( $all );
		$this->act_as( null );

		return array_map( static fn( $push ) => apply_filters( 'omobile_sending_push', $push['audience'] + $push ), $fresh );
	}
}
