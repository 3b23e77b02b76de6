<?php

namespace Testing\Runtime;

use OMobile\Runtime\Queue\Queues;
use OMobile\Runtime\Services;
use Testing\SiteTestCase;

/** The queue's rules, shown on OMobile's password-reset mail. */
final class QueueTest extends SiteTestCase {
	private $mail_is_down = false;

	protected function setUp(): void {
		parent::setUp();
		add_filter(
			'pre_wp_mail',
			function ( $sent ) {
				if ( ! $this->mail_is_down ) {
					return $sent;
				}
				$this->take_mail();
				do_action( 'wp_mail_failed', new \WP_Error( 'wp_mail_failed', "SMTP said <no> \xff👎" ) );

				return false;
			},
			PHP_INT_MAX
		);
	}

	public function test_a_mail_that_fails_is_logged_and_sent_after_a_wait() {
		$this->ask_for_reset();
		$this->mail_is_down = true;

		$this->assertSame( 0, $this->mails_after( 0 ) );
		$this->assertStringContainsString( 'could not finish an account mail: SMTP said', $this->take_log() );
		$this->assertSame( array( 0, 1, 1, 0, 'SMTP said <no> ' ), $this->state() );

		$this->mail_is_down = false;
		$this->assertSame( array( 0, 1, 0 ), array( $this->mails_after( 50 ), $this->mails_after( 20 ), $this->mails_after( DAY_IN_SECONDS ) ) );
		$this->assertSame( array( 0, 0, 0, 0, '' ), $this->state() );
	}

	public function test_work_that_keeps_failing_is_given_up_until_someone_retries_it() {
		$this->ask_for_reset();
		$this->mail_is_down = true;

		array_map( array( $this, 'mails_after' ), array_fill( 0, 8, DAY_IN_SECONDS ) );
		$this->assertSame( 5, substr_count( $this->take_log(), 'could not finish' ) );
		$this->assertSame( array( 0, 0, 0, 1, 'SMTP said <no> ' ), $this->state() );

		$this->mail_is_down = false;
		$this->assertSame( 0, $this->mails_after( DAY_IN_SECONDS ) );
		$this->act_as( 'admin' );
		$this->assertSame( array( 'retried' => 1 ), $this->rest( 'POST', '/omobile/v1/admin/queues/mail/retry' )->body );
		$this->assertSame( 1, $this->mails_after( 0 ) );
	}

	public function test_a_task_of_a_misspelt_kind_is_refused() {
		$this->expectExceptionMessage( 'No feature declares the task rebiuld.' );

		\OForum\Runtime\Services::get( \OForum\Runtime\Queue\Tasks::class )->queue( 'rebiuld', 0 );
	}

	public function test_leased_work_goes_to_nobody_else_until_the_lease_ends() {
		$this->ask_for_reset();
		$lease = $this->queue()->claim( array() );

		$this->assertNull( $this->queue()->claim( array() ) );
		$this->assertSame( array( 0, 1 ), array( $this->mails_after( 300 ), $this->mails_after( 70 ) ) );
		$this->assertSame( array(), $this->queue()->rows( $lease ) );
	}

	public function test_a_worker_that_lost_its_lease_changes_nothing() {
		$this->ask_for_reset();
		$overran = $this->queue()->claim( array() );
		$this->pass( HOUR_IN_SECONDS );
		$successor = $this->queue()->claim( array() );

		$this->queue()->finish( $overran );
		$this->queue()->fail( $overran, 'Too late' );

		$this->assertCount( 1, $this->queue()->rows( $successor ) );
	}

	public function test_work_that_kills_every_worker_is_given_up() {
		$this->ask_for_reset();
		for ( $kills = 0; $kills < 5; $kills++ ) {
			$this->assertNotNull( $this->queue()->claim( array() ) );
			$this->pass( HOUR_IN_SECONDS );
		}

		$this->assertSame( 0, $this->mails_after( 0 ) );
		$this->assertSame( array( 0, 0, 0, 1, 'The process ended before the work did.' ), $this->state() );
	}

	public function test_what_a_host_on_the_first_release_queues_is_done() {
		global $wpdb;

		$wpdb->query( "INSERT INTO {$wpdb->omobile_account_mail} (kind, identifier, created_at) VALUES ('reset', 'member', UTC_TIMESTAMP())" );

		$this->assertSame( array( 1, 0, 0, 0, '' ), $this->state() );
		$this->assertSame( array( 1, 0 ), array( $this->mails_after( 0 ), $this->mails_after( DAY_IN_SECONDS ) ) );
	}

	public function test_only_an_administrator_sees_the_queues_and_a_wrong_name_gets_the_right_ones() {
		foreach ( array( 'omobile', 'oforum' ) as $plugin ) {
			$this->act_as( 'member' );
			$this->assertSame( 403, $this->rest( 'GET', "/{$plugin}/v1/admin/queues" )->status );
			$this->assertSame( 403, $this->rest( 'POST', "/{$plugin}/v1/admin/queues/mail/retry" )->status );

			$this->act_as( 'admin' );
			$refusal = $this->rest( 'POST', "/{$plugin}/v1/admin/queues/post/retry" );
			$this->assertSame( 404, $refusal->status );
			$this->assertStringContainsString( 'mail', $refusal->body['message'] );
		}
	}

	private function queue() {
		return Services::get( Queues::class )->get( 'mail' );
	}

	private function ask_for_reset() {
		$reply = $this->rest( 'POST', '/omobile/v1/auth/password/forgot', array( 'username' => 'member' ), array( 'X-Om-Install-Id' => '0b8f6a52-3c1d-4e7a-9f20-5d6c7b8a9e01' ) );
		$this->assertSame( 202, $reply->status, $reply->json );
	}

	private function pass( $seconds ) {
		global $wpdb;

		$wpdb->query( $wpdb->prepare( "UPDATE {$wpdb->omobile_account_mail} SET due_at = due_at - INTERVAL %d SECOND", $seconds ) );
	}

	private function mails_after( $seconds ) {
		$this->pass( $seconds );
		do_action( 'omobile_send_account_mail' );

		return count( $this->take_mail() );
	}

	/** Due, scheduled, retrying, failed, and the last error, as the admin gets them. */
	private function state() {
		$this->act_as( 'admin' );
		$queue = array_column( $this->rest( 'GET', '/omobile/v1/admin/queues' )->body, null, 'name' )['mail'];

		return array( $queue['due'], $queue['scheduled'], $queue['retrying'], $queue['failed'], $queue['last_error'] );
	}
}
