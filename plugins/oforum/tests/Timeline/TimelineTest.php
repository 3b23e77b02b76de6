<?php

namespace OForum\Tests\Timeline;

use OForum\Tests\ForumTestCase;

final class TimelineTest extends ForumTestCase {
	public function test_days_are_the_site_s_and_number_only_the_posts_that_the_caller_sees() {
		update_option( 'timezone_string', 'Europe/Berlin' );
		$thread = $this->thread( $this->room() );
		// Summer time began on 31 March, which moved midnight from 23:00 to 22:00 UTC.
		$times = array( '2024-03-30 22:30:00', '2024-03-30 23:30:00', '2024-03-31 21:30:00', '2024-03-31 22:30:00' );
		foreach ( $times as $index => $time ) {
			$ids[] = wp_update_post(
				array(
					'ID'            => $index ? $this->reply( $thread, array( 'content' => $time ) ) : $thread,
					'post_date'     => get_date_from_gmt( $time ),
					'post_date_gmt' => $time,
				)
			);
		}
		update_post_meta( $ids[2], 'of_shadow_banned', 1 );
		$days = fn( $login ) => array_column( $this->ok( $login, 'GET', "threads/{$thread}/timeline" )['days'], 'date', 'post_number' );

		$this->assertSame(
			array(
				1 => '2024-03-30',
				2 => '2024-03-31',
				3 => '2024-04-01',
			),
			$days( null )
		);
		$this->assertSame( array( 1, 2, 4 ), array_keys( $days( 'admin' ) ) );

		update_post_meta( $thread, 'of_shadow_banned', 1 );
		$this->assertSame( 404, $this->call( null, 'GET', "threads/{$thread}/timeline" )->status );
	}
}
