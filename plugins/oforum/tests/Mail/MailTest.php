<?php

namespace OForum\Tests\Mail;

use OForum\Mail\MailingLists;
use OForum\Mail\Schedule;
use OForum\Runtime\Services;
use OForum\Tests\ForumTestCase;

class MailTest extends ForumTestCase {
	public function test_each_frequency_gets_its_mail_when_it_is_due_and_once() {
		update_option( 'start_of_week', ( (int) gmdate( 'w' ) + 4 ) % 7 );
		$room = $this->room();
		foreach ( array( 'immediate', 'daily', 'weekly', 'none' ) as $frequency ) {
			\OF_Notify::subscribe( $this->user( $frequency ), 'room', $room, $frequency );
		}
		$this->thread( $room, array( 'title' => 'First' ) );
		$this->thread( $room, array( 'title' => 'Second' ) );
		wp_trash_post( $this->thread( $room, array( 'title' => 'Gone' ) ) );

		$this->assertSame( array( 'immediate@example.com', 'immediate@example.com' ), array_column( $this->work(), 'to' ) );
		foreach ( array(
			'daily'  => 1,
			'weekly' => 6,
		) as $frequency => $days ) {
			$this->let_time_pass( $days * 24 * 60 );
			$mail = $this->work();
			$this->assertSame( array( "{$frequency}@example.com" ), array_column( $mail, 'to' ) );
			$this->assertStringEndsWith( "Your {$frequency} digest: 2 updates", $mail[0]['subject'] );
			$this->assertMatchesRegularExpression( '/“First”.*“Second”/su', $mail[0]['message'] );
			$this->assertStringNotContainsString( 'Gone', $mail[0]['message'] );
		}
		$this->let_time_pass( 30 * 24 * 60 );
		$this->assertSame( array( array(), array( 'new_thread', 'new_thread' ) ), array( $this->work(), $this->bell( 'none' ) ) );
	}

	public function test_digests_keep_the_sites_hour_across_a_change_of_daylight_saving() {
		update_option( 'timezone_string', 'America/New_York' );
		$due = static fn( $now ) => array_slice( array_values( Services::get( Schedule::class )->due( strtotime( "{$now} UTC" ) ) ), 1 );

		$this->assertSame( array( '2026-03-07 13:00:00', '2026-03-09 12:00:00' ), $due( '2026-03-07 12:59:00' ) );
		$this->assertSame( array( '2026-03-08 12:00:00', '2026-03-09 12:00:00' ), $due( '2026-03-07 13:00:00' ) );
		$this->assertSame( array( '2026-03-10 12:00:00', '2026-03-16 12:00:00' ), $due( '2026-03-10 02:00:00' ) );
	}

	public function test_whoever_lost_access_or_interest_meanwhile_gets_nothing_even_in_mid_run() {
		$room = $this->room(
			array(
				'visibility'    => 'role',
				'required_role' => 'editor',
			)
		);
		$ids  = array_map( fn( $login ) => $this->user( $login, null, 'editor' ), array( 'stays', 'demoted', 'left', 'deleted' ) );
		array_map( static fn( $id ) => \OF_Notify::subscribe( $id, 'room', $room ), $ids );
		$this->thread( $room, array(), 'admin' );

		\OF_Notify::unsubscribe( $ids[2], 'room', $room );
		wp_delete_user( $ids[3] );
		// As another process would, behind this one's cache.
		add_filter(
			'wp_mail',
			static function ( $mail ) use ( $ids ) {
				global $wpdb;
				$wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->usermeta} SET meta_value = 'a:0:{}' WHERE user_id = %d AND meta_key = %s", $ids[1], "{$wpdb->prefix}capabilities" ) );

				return $mail;
			}
		);

		$this->assertSame( array( 'stays@example.com' ), array_column( $this->work(), 'to' ) );
		$this->assertSame( array( array(), array() ), array( $this->bell( 'demoted' ), $this->ok( 'demoted', 'GET', 'subscriptions' ) ) );
	}

	public function test_failed_mail_is_tried_for_a_day_then_reported_and_can_be_sent_again() {
		$this->reply( $this->thread( $this->room() ) );
		$tries = 0;
		$fail  = static function () use ( &$tries ) {
			++$tries;

			return false;
		};
		$is_ok = fn() => array_column( $this->ok( 'admin', 'GET', 'admin/health' ), 'ok', 'id' )['mail'];

		add_filter( 'pre_wp_mail', $fail );
		$this->work();
		$this->work();
		$this->assertSame( array( 1, false ), array( $tries, $is_ok() ) );
		foreach ( range( 1, 8 ) as $day ) {
			$this->let_time_pass( 24 * 60 );
			$this->work();
		}
		$this->assertSame( array( 6, false ), array( $tries, $is_ok() ) );

		remove_filter( 'pre_wp_mail', $fail );
		$this->ok( 'admin', 'POST', 'admin/health/mail/repair' );
		$this->assertSame( array( 1, true ), array( count( $this->work() ), $is_ok() ) );
	}

	public function test_a_task_that_keeps_failing_is_given_up_and_holds_up_no_mail() {
		global $wpdb;

		$this->reply( $this->thread( $this->room() ) );
		$this->ok( 'admin', 'POST', 'admin/health/index/repair' );
		$break = static function ( $sql ) {
			return str_contains( wp_debug_backtrace_summary(), 'Rebuild->step' ) ? throw new \RuntimeException( 'Disk full' ) : $sql;
		};
		$state = fn() => wp_array_slice_assoc( array_column( $this->ok( 'admin', 'GET', 'admin/queues' ), null, 'name' )['rebuild'], array( 'retrying', 'failed', 'last_error' ) );

		add_filter( 'query', $break );
		$this->assertCount( 1, $this->work() );
		$this->assertSame( array( 1, 0, 'Disk full' ), array_values( $state() ) );
		foreach ( range( 1, 8 ) as $day ) {
			$wpdb->query( "UPDATE {$wpdb->of_tasks} SET due_at = due_at - INTERVAL 1 DAY" );
			$this->work();
		}
		$this->assertSame( 6, substr_count( $this->take_log(), 'could not finish the task rebuild 0: Disk full' ) );
		$this->assertSame( array( 0, 1, 'Disk full' ), array_values( $state() ) );

		remove_filter( 'query', $break );
		$this->ok( 'admin', 'POST', 'admin/queues/rebuild/retry' );
		$this->work();
		$this->assertSame( array( 0, 0, '' ), array_values( $state() ) );
		$this->assertSame( '0', $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->of_tasks}" ) );
	}

	public function test_with_phps_own_mail_function_the_link_stays_readable_and_the_text_part_stays_behind() {
		require_once ABSPATH . WPINC . '/PHPMailer/PHPMailer.php';
		require_once ABSPATH . WPINC . '/PHPMailer/Exception.php';
		$GLOBALS['phpmailer'] = new class( true ) extends \PHPMailer\PHPMailer\PHPMailer {
			public function postSend() {
				return true;
			}
		};
		remove_all_filters( 'pre_wp_mail' );
		add_filter( 'wp_mail_from', static fn() => 'forum@example.com' );

		$this->reply( $this->thread( $this->room() ) );
		$this->work();
		$this->assertMatchesRegularExpression( '~^List-Unsubscribe: <http://\S+token=[\w.-]+> \(see: RFC 8058\)\r?\nList-Unsubscribe-Post: List-Unsubscribe=One-Click\r?$~m', $GLOBALS['phpmailer']->getSentMIMEMessage() );

		wp_mail( 'other@example.com', 'Hello', 'Another plugin’s mail' );
		$this->assertStringNotContainsString( 'An answer', $GLOBALS['phpmailer']->getSentMIMEMessage() );
		unset( $GLOBALS['phpmailer'] );
	}

	public function test_a_link_leaves_its_own_list_and_no_other() {
		$id      = username_exists( 'member' );
		$room    = $this->room();
		$threads = array( $this->thread( $room ), $this->thread( $room ), $this->thread( $room ) );
		\OF_Notify::subscribe( $id, 'thread', $threads[1], 'daily' );
		$token = static fn( $list ) => explode( 'token=', Services::get( MailingLists::class )->url( $id, $list ) )[1];
		$leave = function ( $token, $all = false ) {
			$status = $this->call( null, 'POST', 'unsubscribe', compact( 'token', 'all' ) )->status;

			return array( $status, ...array_column( $this->ok( 'member', 'GET', 'subscriptions' ), 'frequency' ), $this->ok( 'member', 'GET', 'me/preferences' )['personal_frequency'] );
		};

		$this->assertSame( array( 400, 'immediate', 'daily', 'immediate', 'immediate' ), $leave( str_replace( 'weekly', 'daily', $token( 'weekly' ) ) ) );
		$this->assertSame( 400, $leave( "1{$token( 'daily' )}" )[0] );
		$this->assertSame( array( 204, 'immediate', 'daily', 'immediate' ), $leave( $token( "thread-{$threads[0]}" ) . '>.' ) );
		$this->assertSame( array( 204, 'immediate', 'none', 'immediate' ), $leave( $token( 'daily' ) ) );
		$this->assertSame( array( 204, 'immediate', 'none', 'none' ), $leave( $token( 'personal' ) ) );
		$this->assertSame( array( 204, 'none', 'none', 'none' ), $leave( $token( 'personal' ), true ) );
		$this->reply( $this->thread( $room ), array( 'content' => '@member' ) );
		$this->assertSame( array(), $this->work() );
	}
}
