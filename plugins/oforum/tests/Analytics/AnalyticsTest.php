<?php

namespace OForum\Tests\Analytics;

use OForum\Tests\ForumTestCase;
use PHPUnit\Framework\Attributes\DataProvider;

class AnalyticsTest extends ForumTestCase {
	#[DataProvider( 'zones' )]
	public function test_figures_equal_a_count_of_the_visible_posts_in_the_sites_time_zone( $zone ) {
		update_option( 'timezone_string', $zone );
		mt_srand( 7 );
		$pick    = static fn( $from ) => $from[ array_rand( $from ) ];
		$rooms   = array( $this->room(), $this->room() );
		$posts   = array();
		$threads = array();
		for ( $count = 0; $count < 70; $count++ ) {
			$thread = $count > 19 ? $pick( $threads ) : null;
			$post   = array(
				'at'     => $pick( range( $thread['at'] ?? time() - 300 * DAY_IN_SECONDS, time() + 3001, 3001 ) ) - ( $thread ? 0 : 3001 ),
				'author' => $pick( array( 1, 2, 3 ) ),
				'room'   => $thread['room'] ?? $pick( $rooms ),
				'thread' => $thread['id'] ?? null,
				'status' => $pick( array( 'publish', 'publish', 'publish', 'pending' ) ),
			);

			$post['at']   = min( time(), $post['at'] );
			$post['seen'] = 'publish' === $post['status'] && ( $thread['seen'] ?? true );
			$post['id']   = wp_insert_post(
				array(
					'post_type'     => $thread ? 'of_reply' : 'of_thread',
					'post_status'   => $post['status'],
					'post_author'   => $post['author'],
					'post_title'    => 'T',
					'post_content'  => 'C',
					'post_date'     => wp_date( 'Y-m-d H:i:s', $post['at'] ),
					'post_date_gmt' => gmdate( 'Y-m-d H:i:s', $post['at'] ),
					'meta_input'    => $thread ? array( 'of_reply_thread_id' => $thread['id'] ) : array(
						'of_thread_room_id' => $post['room'],
						'of_thread_type'    => 'question',
					),
				)
			);

			$posts[] = $post;
			$threads = $thread ? $threads : array( ...$threads, $post );
		}

		$figures = $this->ok( 'admin', 'GET', 'admin/analytics', array( 'days' => 250 ) );
		$first   = gmdate( 'Y-m-d', strtotime( wp_date( 'Y-m-d' ) . ' UTC' ) - 249 * DAY_IN_SECONDS );
		$seen    = wp_list_filter( $posts, array( 'seen' => true ) );
		$recent  = array_filter( $seen, static fn( $post ) => wp_date( 'Y-m-d', $post['at'] ) >= $first );
		$tally   = static fn( $key ) => array_count_values( array_map( $key, $recent ) );
		$sums    = static fn( $rows, $key ) => array_filter( array_combine( array_map( $key, $rows ), array_map( static fn( $row ) => $row['posts'] ?? $row['threads'] + $row['replies'], $rows ) ) );

		$this->assertSame( array( 250, $first ), array( count( $figures['per_day'] ), $figures['per_day'][0]['date'] ) );
		$this->assertEquals( $tally( static fn( $post ) => wp_date( 'Y-m-d', $post['at'] ) ), $sums( $figures['per_day'], static fn( $row ) => $row['date'] ) );
		$this->assertEquals( $tally( static fn( $post ) => wp_date( 'G', $post['at'] ) ), $sums( $figures['per_hour'], static fn( $row ) => $row['hour'] ) );
		$this->assertEquals( $tally( static fn( $post ) => $post['author'] ), $sums( $figures['top_members'], static fn( $row ) => $row['member']['id'] ) );
		$this->assertEquals( $tally( static fn( $post ) => $post['room'] ), $sums( $figures['rooms'], static fn( $row ) => $row['room']['id'] ) );

		$waits      = array();
		$unanswered = 0;
		foreach ( wp_list_filter( $threads, array( 'seen' => true ) ) as $thread ) {
			$answers     = array_filter( $seen, static fn( $post ) => $post['thread'] === $thread['id'] && $post['author'] !== $thread['author'] );
			$unanswered += $answers ? 0 : 1;
			if ( $answers && in_array( $thread, $recent, true ) ) {
				$waits[] = min( array_column( $answers, 'at' ) ) - $thread['at'];
			}
		}
		sort( $waits );
		$middle = array_slice( $waits, (int) ceil( count( $waits ) / 2 ) - 1, 2 - count( $waits ) % 2 );

		$this->assertGreaterThan( 0, min( $unanswered, count( $waits ) ) );
		$this->assertSame( array( $unanswered, (int) ( array_sum( $middle ) / count( $middle ) ) ), array( $figures['unanswered_count'], $figures['first_reply_seconds'] ) );
	}

	public static function zones() {
		return array( array( 'America/Los_Angeles' ), array( 'Pacific/Chatham' ) );
	}
}
