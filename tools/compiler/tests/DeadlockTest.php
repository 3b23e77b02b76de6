<?php

namespace Testing;

use OMobile\Runtime\Db;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Failure;
use OMobile\Runtime\RateLimitStore;
use OMobile\Runtime\TransactionStore;
use OMobile\Tables\RateLimitsTable;

require_once __DIR__ . '/Rival.php';

// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Names of tables.

final class DeadlockTest extends SiteTestCase {
	private const INSTALL = array( 'X-Om-Install-Id' => '6f1c2a9e-3b7d-4c58-9a10-2e4f6b8d0c13' );

	/** Runs the work against a rival, and checks that the server did see one deadlock. */
	private function against( Rival $rival, $work ) {
		$before = Rival::deadlocks();
		try {
			$result = $work();
		} finally {
			$rival->leave();
		}
		$this->assertSame( $before + 1, Rival::deadlocks() );

		return $result;
	}

	/** A statement that locks the whole of a table. */
	private static function lock( $table ) {
		global $wpdb;

		return "SELECT COUNT(*) INTO @locked FROM {$wpdb->$table} FORCE INDEX (PRIMARY) FOR UPDATE";
	}

	private function rows_in( $table ) {
		global $wpdb;

		return (int) $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->$table}" );
	}

	public function test_a_crash_report_that_loses_a_deadlock_counts_once() {
		global $wpdb;

		$heard = did_action( 'omobile_crash_reported' );
		$reply = $this->against(
			new Rival( '/INSERT INTO \w+crash_days/', self::lock( 'omobile_crash_days' ), self::lock( 'omobile_crashes' ) ),
			fn() => $this->rest( 'POST', '/omobile/v1/crashes/report', array( 'message' => 'Boom' ), self::INSTALL )
		);

		$this->assertSame( 200, $reply->status );
		$this->assertTrue( $reply->body['is_new'] );
		$this->assertSame( array( '1', '1' ), $wpdb->get_row( "SELECT count, devices FROM {$wpdb->omobile_crashes}", ARRAY_N ) );
		$this->assertSame( 1, $this->rows_in( 'omobile_crash_reports' ) );
		$this->assertSame( $heard + 1, did_action( 'omobile_crash_reported' ) );
	}

	public function test_a_batch_of_events_that_loses_a_deadlock_is_stored_once() {
		$reply = $this->against(
			new Rival( '/INSERT IGNORE INTO \w+telemetry /', self::lock( 'omobile_telemetry' ), self::lock( 'omobile_active_days' ) ),
			fn() => $this->rest( 'POST', '/omobile/v1/telemetry/events', '{"events":[{"name":"a"},{"name":"b"}]}', self::INSTALL )
		);

		$this->assertSame( 2, $reply->body['accepted'] ?? $reply->json );
		$this->assertSame( array( 2, 1 ), array( $this->rows_in( 'omobile_telemetry' ), $this->rows_in( 'omobile_active_days' ) ) );
	}

	public function test_core_does_not_go_on_after_a_deadlock_that_it_swallowed() {
		global $wpdb;

		$fields = array(
			'post_title' => 'Once',
			'meta_input' => array(
				'first'  => 1,
				'second' => 2,
			),
		);
		$saved  = array();
		add_action(
			'save_post',
			static function ( $id ) use ( &$saved ) {
				$saved[] = $id;
			}
		);

		$id = $this->against(
			new Rival( '/INSERT INTO `\w+postmeta`/', self::lock( 'postmeta' ), self::lock( 'posts' ) ),
			static fn() => TransactionStore::run( static fn() => wp_insert_post( $fields ) )
		);

		$this->assertSame( array( $id ), $saved );
		$this->assertSame( array( "{$id}", "{$id}" ), $wpdb->get_col( "SELECT post_id FROM {$wpdb->postmeta} WHERE meta_key IN ('first', 'second')" ) );
		$this->assertNull( get_post( $id - 1 ) );
		$this->assertFalse( doing_filter() );
	}

	public function test_the_object_cache_forgets_the_try_that_was_undone() {
		$tries = array();
		$work  = static function () use ( &$tries ) {
			$id = wp_insert_post( array( 'post_title' => 'Once' ) );
			add_post_meta( $id, 'colour', 'red' );
			update_option( 'posts_made', get_option( 'posts_made', 0 ) + 1 );
			update_user_meta( 1, 'posts_made', (int) get_user_meta( 1, 'posts_made', true ) + 1 );
			get_post_meta( $id );
			get_user_meta( 1 );
			$tries[] = $id;
			TransactionStore::after_commit( static fn() => do_action( 'post_is_committed' ) );
			( new RateLimitStore() )->take( 'door', 5, 60 );
		};

		$this->against( new Rival( '/rate_limits/', self::lock( 'omobile_rate_limits' ), self::lock( 'posts' ) ), static fn() => TransactionStore::run( $work ) );

		$this->assertCount( 2, $tries );
		$this->assertSame( 1, did_action( 'post_is_committed' ) );
		$this->assertNull( get_post( $tries[0] ) );
		$this->assertSame( '', get_post_meta( $tries[0], 'colour', true ) );
		$this->assertEquals( array( 1, 1 ), array( get_option( 'posts_made' ), get_user_meta( 1, 'posts_made', true ) ) );
	}

	/** Two rows, and a rival that has the second while it waits for the first. */
	private function rival_for_one_statement() {
		global $wpdb;

		$table = $wpdb->omobile_rate_limits;
		$wpdb->query( "INSERT INTO {$table} (bucket, hits, expires_at) VALUES ('a', 1, '2020-01-01'), ('b', 1, '2020-01-02')" );

		return new Rival( '/^DELETE/', "UPDATE {$table} SET hits = 2 WHERE bucket = 'b'", "UPDATE {$table} SET hits = 2 WHERE bucket = 'a'" );
	}

	public function test_a_single_statement_that_loses_a_deadlock_runs_again() {
		$this->against( $this->rival_for_one_statement(), static fn() => ( new RateLimitsTable() )->prune( new Deadline() ) );

		$this->assertSame( 0, $this->rows_in( 'omobile_rate_limits' ) );
	}

	public function test_a_statement_that_has_failed_already_runs_again_too() {
		global $wpdb;

		$deleted = $this->against( $this->rival_for_one_statement(), static fn() => Db::changed( $wpdb->query( "DELETE FROM {$wpdb->omobile_rate_limits} WHERE hits > 0" ) ) );

		$this->assertSame( 2, $deleted );
		$this->assertStringContainsString( 'Deadlock', $this->take_log() );
	}

	public function test_a_deadlock_that_never_ends_is_logged_once_and_asks_the_caller_to_come_back() {
		global $wpdb;

		$tries = 0;
		try {
			TransactionStore::run(
				function () use ( $wpdb, &$tries ) {
					++$tries;
					( new RateLimitStore() )->take( 'door', 5, 60 );
					$wpdb->query( "SIGNAL SQLSTATE '40001' SET MYSQL_ERRNO = 1213, MESSAGE_TEXT = 'Deadlock found'" );
				}
			);
			$this->fail( 'It was committed.' );
		} catch ( Failure $failure ) {
			$this->assertSame( 503, $failure->to_wp_error()->get_error_data()['status'] );
		}

		$this->assertSame( 8, $tries );
		$this->assertSame( 0, $this->rows_in( 'omobile_rate_limits' ) );
		$this->assertSame( 1, substr_count( $this->take_log(), 'WordPress database error' ) );
	}

	public function test_any_other_error_is_logged_once_and_not_tried_again() {
		global $wpdb;

		$tries = 0;
		$work  = static function () use ( $wpdb, &$tries ) {
			++$tries;
			$wpdb->query( 'DELETE FROM swallowed' );
			TransactionStore::after_commit( static fn() => do_action( 'never_committed' ) );
			Db::write( static fn() => $wpdb->query( 'DELETE FROM noticed' ) );
		};
		foreach ( array( static fn() => TransactionStore::run( $work ), static fn() => Db::write( static fn() => $wpdb->query( 'DELETE FROM alone' ) ) ) as $attempt ) {
			try {
				$attempt();
				$this->fail( 'It passed.' );
			} catch ( Failure $failure ) {
				$this->assertSame( 'omobile_database_error', $failure->error_code );
			}
		}

		preg_match_all( '/for query DELETE FROM (\w+)/', $this->take_log(), $logged );
		$this->assertSame( array( 'swallowed', 'noticed', 'alone' ), $logged[1] );
		$this->assertSame( array( 1, 0 ), array( $tries, did_action( 'never_committed' ) ) );
		$this->assertFalse( $wpdb->suppress_errors );
	}
}
