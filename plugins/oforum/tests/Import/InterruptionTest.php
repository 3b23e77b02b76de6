<?php

namespace OForum\Tests\Import;

use OForum\Import\Importer;
use OForum\Runtime\Deadline;
use OForum\Runtime\Services;
use RuntimeException;

/** Cuts in before each write of an import in turn. */
final class InterruptionTest extends ImportTestCase {
	private const WRITE = '/^\s*(INSERT|UPDATE|DELETE)(?!.*(oforum_lock|of_import_runs))/is';

	public function test_a_killed_import_resumes_with_nothing_lost_or_doubled() {
		$this->at_every_write(
			static function () {
				throw new RuntimeException( 'Killed' );
			},
			true
		);
	}

	public function test_a_second_process_that_takes_over_the_lock_doubles_nothing() {
		$this->at_every_write(
			function () {
				global $wpdb;

				$state = get_object_vars( $wpdb );
				$wpdb->delete( $wpdb->options, array( 'option_name' => 'oforum_lock_import' ) );
				$this->run_import();
				$wpdb->insert_id = $state['insert_id'];
			},
			false
		);
	}

	private function at_every_write( $interruption, $same_report ) {
		global $wpdb;

		$this->seed();
		$writes   = count( preg_grep( self::WRITE, $this->queries_of( fn() => $this->run_import() ) ) );
		$expected = $this->outcome();
		$report   = $this->ok( 'admin', 'GET', 'admin/import' )['run']['totals'];
		$this->assertGreaterThan( 30, $writes );

		for ( $at = 0; $at < $writes; $at++ ) {
			$wpdb->query( 'CALL restore_snapshot()' );
			$this->next_request();
			$this->seed();

			$left   = $at;
			$cut_in = static function ( $sql ) use ( &$left, $interruption ) {
				if ( preg_match( self::WRITE, $sql ) && 0 === $left-- ) {
					$interruption();
				}

				return $sql;
			};
			add_filter( 'query', $cut_in );
			try {
				$this->run_import();
			} catch ( RuntimeException $error ) {
				$this->assertSame( 'Killed', $error->getMessage() );
				$this->next_request();
				$this->assertNotContains( 'Lounge', array_column( $this->ok( null, 'GET', 'rooms' ), 'name' ) );
				$this->run_import();
			}
			remove_filter( 'query', $cut_in );

			$this->assertLessThan( 0, $left );
			$this->assertSame( $expected, $this->outcome(), "Before write {$at}" );
			if ( $same_report ) {
				$this->assertSame( $report, $this->ok( 'admin', 'GET', 'admin/import' )['run']['totals'], "Before write {$at}" );
			}
		}
	}

	private function seed() {
		$member = username_exists( 'member' );
		$topic  = OldForum::post(
			'topic',
			'Topic',
			OldForum::post( 'forum', 'Lounge', 0, array( 'post_status' => 'private' ) ),
			array(),
			array(
				'subscription' => $member,
				'favorite'     => $member,
			)
		);
		OldForum::post( 'reply', 'Second', $topic, array( 'post_status' => 'pending' ), array( 'reply_to' => OldForum::post( 'reply', 'First', $topic ) ) );
	}

	private function run_import() {
		$importer = Services::get( Importer::class );
		$this->assertNotNull( $importer->advance( $importer->start( 'bbpress', false ), new Deadline( 600 ) )->finished_at );
	}

	/** All that was written, without its ids. */
	private function outcome() {
		global $wpdb;

		$this->next_request();

		return array_map(
			static fn( $sql ) => $wpdb->get_results( $sql, ARRAY_N ), // phpcs:ignore WordPress.DB.PreparedSQL
			array(
				"SELECT post_type, post_status, post_content, post_name REGEXP '^(topic|lounge)$', meta_key, IF(meta_key LIKE '%id', (SELECT CONCAT(post_type, post_content) FROM {$wpdb->posts} WHERE ID = meta_value), meta_value) FROM {$wpdb->posts} LEFT JOIN {$wpdb->postmeta} ON post_id = ID WHERE post_type LIKE 'of_%' ORDER BY 1, 3, 5",
				"SELECT state, reply_count FROM {$wpdb->of_thread_lookup}",
				"SELECT state FROM {$wpdb->of_reply_lookup} ORDER BY 1",
				"SELECT thread_count, reply_count FROM {$wpdb->of_room_lookup}",
				"SELECT (SELECT COUNT(*) FROM {$wpdb->of_search}), (SELECT COUNT(*) FROM {$wpdb->of_subscriptions}), (SELECT COUNT(*) FROM {$wpdb->of_bookmarks})",
				"SELECT DISTINCT meta_key, meta_value FROM {$wpdb->usermeta} WHERE meta_key LIKE '%of_p%' ORDER BY 1",
			)
		);
	}
}
