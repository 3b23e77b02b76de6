<?php

declare( strict_types=1 );

namespace OForum\Search;

use OForum\Content\Text;
use OForum\Indexing\LookupStore;
use OForum\Indexing\Rows;
use OForum\Tables\SearchTable;
use OForum\Tags\TagList;
use WP_Post;

/**
 * Keeps the words of each post in the search table.
 *
 * @internal
 */
final class SearchIndex {
	private const ROWS_A_STATEMENT = 10;
	private const LONG_BYTES       = 50 * KB_IN_BYTES;

	public function __construct( private SearchTable $table, private LookupStore $lookup ) {}

	/** @param array<WP_Post> $posts */
	public function write( array $posts ): void {
		global $wpdb;

		$rows  = array_map( array( self::class, 'row' ), $posts );
		$long  = array_filter( $rows, static fn( array $row ): bool => strlen( $row['body'] ) > self::LONG_BYTES );
		$short = array_diff_key( $rows, $long );

		// Few at a time, and a long post alone, so that a statement stays under max_allowed_packet.
		foreach ( array( ...array_chunk( $short, self::ROWS_A_STATEMENT ), ...array_chunk( $long, 1 ) ) as $packet ) {
			$this->lookup->put( $wpdb->of_search, $packet, array( 'post_id' ) );
		}
	}

	public function delete_orphans(): void {
		global $wpdb;

		$this->lookup->delete_orphans_in( $wpdb->of_search, 'post_id', 'of_thread', 'of_reply' );
	}

	/** @param list<int> $reply_ids */
	public function move( array $reply_ids, int $thread_id ): void {
		$this->table->update( compact( 'thread_id' ), array( 'post_id' => $reply_ids ) );
	}

	/** @return array{post_id: int, thread_id: int, title: string, body: string} */
	private static function row( WP_Post $post ): array {
		$is_thread = 'of_thread' === $post->post_type;
		$title     = Text::decode( $post->post_title );

		// A thread is also found by its tags, and a merged one by the title that it had.
		$also = $is_thread ? implode( ' ', TagList::of( $post->ID ) ) : $title;

		return array(
			'post_id'   => $post->ID,
			'thread_id' => Rows::thread_id( $post ),
			'title'     => Words::index( $is_thread ? $title : '' ),
			'body'      => Words::index( Text::of_html( $post->post_content ) . " {$also}" ),
		);
	}
}
