<?php

declare( strict_types=1 );

namespace OForum\Indexing;

use OForum\Content\Text;
use OForum\Search\Words;
use OForum\Storage\PostMeta;
use OForum\Storage\State;
use OForum\Storage\Thread;
use OForum\Tags\TagList;
use OForum\Tags\TagStore;
use WP_Post;

/**
 * Derives lookup and search rows from posts and their meta.
 *
 * @internal
 */
final class Rows {
	/** The meta keys that rows are derived from. */
	public const SOURCES = array( 'of_thread_room_id', 'of_thread_type', 'of_thread_sticky', 'of_thread_closed', 'of_thread_solution_id', 'of_thread_views', 'of_thread_tags', 'of_reply_thread_id', 'of_shadow_banned' );

	public function __construct( private LookupStore $store, private TagStore $tags ) {}

	/** @param array<WP_Post> $posts Threads and replies. */
	public function write( array $posts, bool $with_words = true ): void {
		$threads = array();
		$replies = array();
		$words   = array();
		$tags    = array();

		foreach ( $posts as $post ) {
			$number    = static fn( string $key): int => max( 0, (int) PostMeta::text( $post->ID, $key ) );
			$thread_id = 'of_thread' === $post->post_type ? $post->ID : $number( 'of_reply_thread_id' );
			$row       = array(
				'thread_id'  => $thread_id,
				'author_id'  => (int) $post->post_author,
				'state'      => State::of( $post ),
				// Core leaves the UTC date of a pending post empty.
				'created_at' => str_starts_with( $post->post_date_gmt, '0000' ) ? get_gmt_from_date( $post->post_date ) : $post->post_date_gmt,
			);

			if ( 'of_reply' === $post->post_type ) {
				$replies[] = array( 'reply_id' => $post->ID ) + $row;
			} else {
				$tags[ $post->ID ] = TagList::of( $post->ID );

				$type      = PostMeta::text( $post->ID, 'of_thread_type' );
				$threads[] = $row + array(
					'room_id'        => $number( 'of_thread_room_id' ),
					'type'           => in_array( $type, Thread::TYPES, true ) ? $type : Thread::TYPES[0],
					'sticky'         => min( 1, $number( 'of_thread_sticky' ) ),
					'closed'         => min( 1, $number( 'of_thread_closed' ) ),
					'views'          => $number( 'of_thread_views' ),
					'last_post_at'   => $row['created_at'],
					'last_post_id'   => $post->ID,
					'last_author_id' => $row['author_id'],
				);
			}
			// A thread is also found by its tags, and a merged one by the title that it had.
			if ( $with_words ) {
				$words[] = array(
					'post_id'   => $post->ID,
					'thread_id' => $thread_id,
					'title'     => Words::index( $thread_id === $post->ID ? Text::decode( $post->post_title ) : '' ),
					'body'      => Words::index( Text::of_html( $post->post_content ) . ' ' . implode( ' ', $tags[ $post->ID ] ?? array( Text::decode( $post->post_title ) ) ) ),
				);
			}
		}

		$this->store->put( 'of_thread_lookup', $threads, array( 'last_post_at', 'last_post_id', 'last_author_id' ) );
		$this->store->put( 'of_reply_lookup', $replies );
		$this->tags->replace( $tags );
		foreach ( self::in_packets( $words ) as $chunk ) {
			$this->store->put( 'of_search', $chunk );
		}
	}

	/**
	 * Few at a time, and a long post alone, so that a statement stays under max_allowed_packet.
	 *
	 * @param list<array{post_id: int, thread_id: int, title: string, body: string}> $rows
	 * @return list<list<array<string, int|string>>>
	 */
	private static function in_packets( array $rows ): array {
		$long = array_filter( $rows, static fn( array $row ): bool => strlen( $row['body'] ) > 50 * KB_IN_BYTES );

		return array( ...array_chunk( array_diff_key( $rows, $long ), 10 ), ...array_chunk( $long, 1 ) );
	}
}
