<?php

namespace OForum\Tests\Health;

use OForum\Tests\ForumTestCase;

class HealthTest extends ForumTestCase {
	public function test_site_health_reports_a_queue_that_nobody_works() {
		$this->reply( $this->thread( $this->room() ) );
		$this->assertSame( 'good', $this->finding( 'queue' ) );

		$this->let_time_pass( 31 );
		$this->assertSame( 'recommended', $this->finding( 'queue' ) );
		$this->work();
		$this->assertSame( 'good', $this->finding( 'queue' ) );
	}

	public function test_site_health_reports_a_stale_index_and_the_repair_mends_it() {
		global $wpdb;

		$thread = $this->thread( $this->room() );
		$this->reply( $thread );
		$this->assertSame( 'good', $this->finding( 'index' ) );

		foreach ( array( "UPDATE {$wpdb->posts} SET post_status = 'pending' WHERE post_type = 'of_reply'", "DELETE FROM {$wpdb->of_search}", "UPDATE {$wpdb->of_thread_lookup} SET reply_count = 5" ) as $damage ) {
			$wpdb->query( $damage ); // phpcs:ignore WordPress.DB.PreparedSQL -- Literals.
			$this->assertSame( 'recommended', $this->finding( 'index' ), $damage );
			$this->ok( 'admin', 'POST', 'admin/health/index/repair' );
			$this->work();
			$this->assertSame( 'good', $this->finding( 'index' ), $damage );
		}
		$this->assertSame( 0, $this->ok( 'member2', 'GET', 'me' )['post_count'] );
	}

	private function finding( $id ) {
		return apply_filters( 'site_status_tests', array() )['direct'][ "oforum_{$id}" ]['test']()['status'];
	}
}
