<?php

namespace OForum\Tests\Search;

use OForum\Indexing\Rebuild;
use OForum\Posting\Submission;
use OForum\Runtime\Services;
use OForum\Tests\ForumTestCase;

final class LongPostsTest extends ForumTestCase {
	/** MySQL 5.7's default for max_allowed_packet. */
	private const PACKET_BYTES = 4 * MB_IN_BYTES;

	public function test_a_rebuild_of_the_longest_chinese_posts_fits_the_packets_of_mysql() {
		global $wpdb;

		$content = implode( '', array_map( static fn( $index ) => mb_chr( 0x4E00 + $index % 20000 ), range( 0, Submission::MAX_LENGTH - 1 ) ) );
		$thread  = $this->thread( $this->room() );
		foreach ( range( 1, 10 ) as $number ) {
			$this->reply( $thread, array( 'content' => $number . mb_substr( $content, 2 ) ) );
		}
		$wpdb->query( "DELETE FROM {$wpdb->of_search}" );

		$sizes = array_map( 'strlen', $this->queries_of( static fn() => Services::get( Rebuild::class )->run( 'absint' ) ) );

		$this->assertGreaterThan( self::PACKET_BYTES, array_sum( $sizes ) );
		$this->assertLessThan( self::PACKET_BYTES / 2, max( $sizes ) );
		$this->assertCount( 10, \OF_Search::search( mb_substr( $content, 100, 3 ) )['results'] );
	}
}
