<?php

namespace OForum\Tests\Notifications;

use OForum\Tests\ForumTestCase;

class NotificationsTest extends ForumTestCase {
	public function test_one_event_makes_one_notification_for_each_person_and_none_for_its_author() {
		$room = $this->room();
		\OF_Notify::subscribe( 1, 'room', $room, 'none' );
		$thread = $this->thread( $room, array( 'type' => 'question' ) );
		\OF_Notify::subscribe( username_exists( 'member2' ), 'thread', $thread );

		$answer = $this->reply( $thread, array( 'content' => '@member @MEMBER @member2 <code>@admin</code> x@manager' ) );
		wp_trash_post( $answer );
		wp_untrash_post( $answer );
		foreach ( array( $answer, 0, $answer ) as $reply_id ) {
			$this->ok( 'member', 'PUT', "threads/{$thread}/solution", compact( 'reply_id' ) );
		}
		$this->reply( $thread, array(), 'manager' );

		$this->assertSame(
			array( array( 'new_thread' ), array( 'new_reply', 'mention' ), array( 'new_reply', 'solution_accepted' ), array() ),
			array_map( array( $this, 'bell' ), array( 'admin', 'member', 'member2', 'manager' ) )
		);
		$this->assertSame( 'Second Member mentioned you in “A title”', $this->bell( 'member', 'message' )[1] );
		$this->assertSame( get_permalink( $answer ), $this->bell( 'member', 'url' )[1] );
		$this->assertEqualsCanonicalizing(
			array( 'member@example.com', 'member@example.com', 'member2@example.com', 'member2@example.com' ),
			array_column( $this->work(), 'to' )
		);
	}

	public function test_a_waiting_post_notifies_when_it_is_approved_and_a_hidden_one_leaves_the_bell() {
		$this->user( 'newbie' );
		$id = $this->reply( $this->thread( $this->room() ), array( 'content' => 'Hi @member2' ), 'newbie' );
		$this->assertSame( array( 'admin@example.com' ), array_map( static fn( $mail ) => current( (array) $mail['to'] ), $this->work() ), 'Only its moderator is told.' );
		$this->assertSame( array( array(), array() ), array( $this->bell( 'member' ), $this->bell( 'member2' ) ) );

		$this->ok( 'admin', 'POST', "replies/{$id}/approve" );
		$this->assertSame(
			array( array( 'new_reply' ), array( 'mention' ), array( 'moderation_notice' ) ),
			array_map( array( $this, 'bell' ), array( 'member', 'member2', 'newbie' ) )
		);

		wp_trash_post( $id );
		$this->assertSame( array( array(), 0 ), array( $this->bell( 'member' ), $this->ok( 'member2', 'GET', 'notifications' )['unread'] ) );
	}

	public function test_a_mention_reaches_only_those_who_see_the_room_and_ten_at_most_over_all_edits() {
		$this->thread(
			$this->room(
				array(
					'visibility'    => 'role',
					'required_role' => 'editor',
				)
			),
			array( 'content' => '@member' ),
			'admin'
		);
		$logins = array_map( fn( $number ) => get_userdata( $this->user( "u{$number}" ) )->user_login, range( 1, 12 ) );
		$id     = $this->thread( $this->room(), array( 'content' => '@' . implode( ' @', array_slice( $logins, 0, 8 ) ) ) );
		$this->ok( 'member', 'PUT', "threads/{$id}", array( 'content' => '@' . implode( ' @', array_slice( $logins, 6 ) ) ) );

		$this->assertSame( array( ...array_fill( 0, 10, 1 ), 0, 0 ), array_map( fn( $login ) => count( $this->bell( $login ) ), $logins ) );
		$this->assertNotContains( 'member@example.com', array_column( $this->work(), 'to' ) );
	}

	public function test_nobody_reads_or_changes_what_is_another_members() {
		$thread = $this->thread( $this->room() );
		$this->reply( $thread );
		$theirs = array( 'user_id' => username_exists( 'member' ) );
		$ids    = $this->bell( 'member', 'id' );

		foreach ( array( 'member2', 'admin' ) as $login ) {
			$this->assertSame(
				array( 0, array() ),
				array( $this->ok( $login, 'GET', 'notifications', $theirs )['total'], $this->ok( $login, 'GET', 'subscriptions', $theirs ) )
			);
			$this->ok( $login, 'POST', 'notifications/read', $theirs + compact( 'ids' ) );
			$this->ok( $login, 'POST', 'notifications/read', $theirs );
			$this->ok( $login, 'PUT', "subscriptions/thread/{$thread}", $theirs + array( 'frequency' => 'weekly' ) );
			$this->ok( $login, 'DELETE', "subscriptions/thread/{$thread}", $theirs );
			$this->ok( $login, 'PUT', 'me/preferences', $theirs + array( 'personal_frequency' => 'none' ) );
		}

		$this->assertSame(
			array( array( false ), 'immediate', 'immediate' ),
			array(
				$this->bell( 'member', 'is_read' ),
				$this->ok( 'member', 'GET', 'subscriptions' )[0]['frequency'],
				$this->ok( 'member', 'GET', 'me/preferences' )['personal_frequency'],
			)
		);
		$this->assertSame( 0, $this->ok( 'member', 'POST', 'notifications/read', compact( 'ids' ) )['unread'] );
	}

	public function test_posting_to_five_thousand_followers_sends_no_mail_and_costs_what_it_does_for_twenty() {
		global $wpdb;

		$room = $this->room();
		$wpdb->query(
			"INSERT INTO {$wpdb->users} (ID, user_login, user_nicename, user_email)
			SELECT 100 + seq, CONCAT('f', seq), CONCAT('f', seq), CONCAT('f', seq, '@example.com') FROM seq_1_to_5000"
		);
		$cost = function ( $followers ) use ( $wpdb, $room ) {
			$thread = $this->thread( $room, array(), 'admin' );
			$wpdb->query(
				$wpdb->prepare(
					"INSERT INTO {$wpdb->of_subscriptions} (user_id, sub_type, object_id, created_at)
					SELECT ID, 'thread', %d, NOW() FROM {$wpdb->users} WHERE ID > 100 LIMIT %d",
					$thread,
					$followers
				)
			);
			// A reply in its thread's own second has no time of last activity to write, and so three queries fewer.
			sleep( 1 );
			$this->next_request();
			$queries = $this->queries_of( fn() => $this->reply( $thread, array(), 'admin' ) );

			return array( count( $queries ), (int) round( strlen( implode( $queries ) ) / 1000 ) );
		};
		update_option( 'of_trust_threshold_1', 100 );
		$cost( 20 );

		$this->assertEqualsWithDelta( $cost( 20 ), $cost( 5000 ), 1 );
		$this->assertSame( array(), $this->take_mail() );

		\OForum\Runtime\Services::get( \OForum\Runtime\Queue\Tasks::class )->run( new \OForum\Runtime\Deadline( INF ) );
		$this->assertSame(
			array( '5040', '5000' ),
			$wpdb->get_row( "SELECT COUNT(*), COUNT(DISTINCT user_id) FROM {$wpdb->of_notifications} WHERE mail_due_at IS NOT NULL", ARRAY_N )
		);
	}

	public function test_the_php_api_checks_what_it_is_given() {
		$member = username_exists( 'member2' );
		$thread = $this->thread( $this->room() );
		$closed = $this->room(
			array(
				'visibility'    => 'role',
				'required_role' => 'editor',
			)
		);

		$this->assertGreaterThan(
			0,
			\OF_Notify::create(
				$member,
				array(
					'type'      => 'mention',
					'post_id'   => $thread,
					'from_user' => 1,
					'message'   => '100% <b>text</b> %s',
					'url'       => 'javascript:alert(1)',
				)
			)
		);
		$this->assertSame(
			array( array( '100% <b>text</b> %s' ), array( '' ) ),
			array( $this->bell( 'member2', 'message' ), $this->bell( 'member2', 'url' ) )
		);
		$this->assertSame( array( 1 ), \OF_Notify::parse_mentions( 'Hi @admin and @nobody', $thread ) );
		$this->assertSame( array( 'mention' ), $this->bell( 'admin' ) );

		$refusals = array(
			\OF_Notify::create( $member, array( 'type' => 'mention' ) ),
			\OF_Notify::subscribe( $member, 'room', $closed ),
			\OF_Notify::subscribe( $member, 'room', $thread ),
			\OF_Notify::subscribe( $member, 'thread', $thread, 'hourly' ),
		);
		foreach ( $refusals as $refusal ) {
			$this->assertInstanceOf( \WP_Error::class, $refusal );
		}
		$this->assertSame(
			array( true, true, true, false ),
			array(
				\OF_Notify::subscribe( $member, 'thread', $thread, 'daily' ),
				\OF_Notify::is_subscribed( $member, 'thread', $thread ),
				\OF_Notify::unsubscribe( $member, 'thread', $thread ),
				\OF_Notify::is_subscribed( $member, 'thread', $thread ),
			)
		);
	}
}
