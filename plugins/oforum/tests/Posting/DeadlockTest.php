<?php

namespace OForum\Tests\Posting;

use OForum\Tests\ForumTestCase;
use Testing\Rival;

require_once dirname( __DIR__, 4 ) . '/tools/compiler/tests/Rival.php';

final class DeadlockTest extends ForumTestCase {
	public function test_a_reply_that_loses_a_deadlock_after_core_saved_it_is_posted_and_announced_once() {
		global $wpdb;

		$thread = $this->thread( $this->room() );
		$this->work();
		$lock   = static fn( $table ) => "SELECT COUNT(*) INTO @locked FROM {$table} FORCE INDEX (PRIMARY) FOR UPDATE";
		$before = array( Rival::deadlocks(), did_action( 'of_reply_created' ) );
		$rival  = new Rival( "/^INSERT.* {$wpdb->of_tasks} /", $lock( $wpdb->of_tasks ), $lock( $wpdb->posts ) );

		$reply = $this->reply( $thread, array( 'request_id' => 'once' ) );
		$rival->leave();
		$this->work();

		$this->assertSame( array( $before[0] + 1, $before[1] + 1 ), array( Rival::deadlocks(), did_action( 'of_reply_created' ) ) );
		$this->assertSame( array( "{$reply}" ), $wpdb->get_col( "SELECT reply_id FROM {$wpdb->of_reply_lookup}" ) );
		$this->assertNull( get_post( $reply - 1 ) );
		$this->assertCount( 1, $this->bell( 'member' ) );
	}
}
