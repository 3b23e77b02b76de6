<?php

declare( strict_types=1 );

namespace OForum\Indexing;

use OForum\Storage\PostMeta;
use OForum\Storage\State;
use OForum\Storage\Thread;
use WP_Post;

/**
 * Derives the rows of the lookup tables from posts and their meta.
 *
 * @internal
 */
final class Rows {
	/** The meta keys that rows are derived from. */
	public const SOURCES = array(
		'of_thread_room_id',
		'of_thread_type',
		'of_thread_sticky',
		'of_thread_closed',
		'of_thread_solution_id',
		'of_thread_views',
		'of_reply_thread_id',
		State::SHADOW_META,
	);

	/** Counts keeps these current, once a thread has its row. */
	private const COUNTED = array( 'last_post_at', 'last_post_id', 'last_author_id' );

	public function __construct( private LookupStore $store ) {}

	/** @param array<WP_Post> $posts Threads and replies, with their meta loaded. */
	public function write( array $posts ): void {
		$this->write_lookup( $posts );

		/**
		 * Fires for features that derive a table of their own from posts. They come by id: core would unwrap a list of one object.
		 *
		 * @internal
		 */
		do_action( 'of_posts_indexed', array_column( $posts, null, 'ID' ) );
	}

	/**
	 * This alone is enough when only the posts' states have changed.
	 *
	 * @param array<WP_Post> $posts
	 */
	public function write_lookup( array $posts ): void {
		global $wpdb;

		$threads = array();
		$replies = array();
		foreach ( $posts as $post ) {
			if ( 'of_reply' === $post->post_type ) {
				$replies[] = array( 'reply_id' => $post->ID ) + self::shared_columns( $post );
			} else {
				$threads[] = self::thread_row( $post );
			}
		}

		$this->store->put( $wpdb->of_thread_lookup, $threads, array( 'thread_id', ...self::COUNTED ) );
		$this->store->put( $wpdb->of_reply_lookup, $replies, array( 'reply_id' ) );
	}

	/** A reply's thread, or a thread's own id. */
	public static function thread_id( WP_Post $post ): int {
		return 'of_thread' === $post->post_type ? $post->ID : self::number( $post, 'of_reply_thread_id' );
	}

	/** @return array<string, int|string> */
	private static function thread_row( WP_Post $post ): array {
		$row  = self::shared_columns( $post );
		$type = PostMeta::text( $post->ID, 'of_thread_type' );

		return $row + array(
			'room_id'        => self::number( $post, 'of_thread_room_id' ),
			'type'           => in_array( $type, Thread::TYPES, true ) ? $type : Thread::TYPES[0],
			'sticky'         => min( 1, self::number( $post, 'of_thread_sticky' ) ),
			'closed'         => min( 1, self::number( $post, 'of_thread_closed' ) ),
			'views'          => self::number( $post, 'of_thread_views' ),
			'last_post_at'   => $row['created_at'],
			'last_post_id'   => $post->ID,
			'last_author_id' => $row['author_id'],
		);
	}

	/** @return array<string, int|string> */
	private static function shared_columns( WP_Post $post ): array {
		// Core leaves the UTC date of a pending post empty.
		$lacks_utc_date = str_starts_with( $post->post_date_gmt, '0000' );

		return array(
			'thread_id'  => self::thread_id( $post ),
			'author_id'  => (int) $post->post_author,
			'state'      => State::of( $post ),
			'created_at' => $lacks_utc_date ? get_gmt_from_date( $post->post_date ) : $post->post_date_gmt,
		);
	}

	private static function number( WP_Post $post, string $meta_key ): int {
		return max( 0, (int) PostMeta::text( $post->ID, $meta_key ) );
	}
}
