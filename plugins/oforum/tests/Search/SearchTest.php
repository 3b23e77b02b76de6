<?php

namespace OForum\Tests\Search;

use OForum\Tests\ForumTestCase;

final class SearchTest extends ForumTestCase {
	public function test_grouping_gives_each_thread_s_best_visible_post_and_counts_its_others() {
		$room   = $this->room();
		$titled = $this->thread( $room, array( 'title' => 'Quince' ) );
		$busy   = $this->thread( $room, array( 'title' => 'Jam' ) );
		$quiet  = $this->thread( $room, array( 'title' => 'Trees' ) );
		$best   = $this->reply( $busy, array( 'content' => 'Quince, quince and quince' ) );
		$this->reply( $busy, array( 'content' => 'One quince' ) );
		$this->reply( $busy, array( 'content' => 'Another quince' ), 'member' );
		$only   = $this->reply( $quiet, array( 'content' => 'A quince tree' ) );
		$hidden = $this->reply( $quiet, array( 'content' => 'Quince quince quince quince quince' ) );
		update_post_meta( $hidden, 'of_shadow_banned', 1 );
		$search = fn( $fields ) => $this->ok( null, 'GET', 'search', $fields + array( 'q' => 'quince' ) );
		$others = fn( $fields ) => array_column( $search( $fields + array( 'group' => 'thread' ) )['results'], 'other_matches', 'id' );

		$this->assertSame(
			array(
				$titled => 0,
				$best   => 2,
				$only   => 0,
			),
			$others( array() )
		);
		$this->assertSame(
			array(
				$best => 1,
				$only => 0,
			),
			$others( array( 'author_id' => username_exists( 'member2' ) ) )
		);
		$this->assertSame(
			array( $only => 0 ),
			$others(
				array(
					'per_page' => 2,
					'page'     => 2,
				)
			)
		);
		$this->assertSame( array( 5, 3 ), array( $search( array() )['total'], $search( array( 'group' => 'thread' ) )['total'] ) );
	}

	public function test_titles_rank_first_and_every_filter_narrows() {
		$garden   = $this->room( array( 'name' => 'Garden' ) );
		$kitchen  = $this->room( array( 'name' => 'Kitchen' ) );
		$in_title = $this->thread( $garden, array( 'title' => 'Pruning a quince' ) );
		$in_body  = $this->thread(
			$kitchen,
			array(
				'content' => 'Is quince jam hard to make?',
				'type'    => 'question',
			),
			'member2'
		);
		wp_update_post(
			array(
				'ID'            => $in_title,
				'post_date'     => '2020-05-01 12:00:00',
				'post_date_gmt' => '2020-05-01 12:00:00',
			)
		);
		$found = static fn( $filters ) => array_column( \OF_Search::search( 'quince', $filters )['results'], 'id' );

		$this->assertSame( array( $in_title, $in_body ), $found( array() ) );
		$this->assertSame( 'Pruning a <mark>quince</mark>', \OF_Search::search( 'quince' )['results'][0]['title'] );
		$this->assertSame(
			array( $in_title ),
			$found(
				array(
					'room_id'   => $garden,
					'author_id' => 0,
				)
			)
		);
		$this->assertSame( array( $in_body ), $found( array( 'thread_type' => 'question' ) ) );
		$this->assertSame( array( $in_body ), $found( array( 'author_id' => username_exists( 'member2' ) ) ) );
		$this->assertSame(
			array( $in_title ),
			$found(
				array(
					'date_from' => '2020-05-01',
					'date_to'   => '2020-05-01',
				)
			)
		);
		$this->assertSame(
			array( $in_body ),
			$found(
				array(
					'per_page' => 1,
					'page'     => 2,
				)
			)
		);
	}
}
