<?php

declare( strict_types=1 );

namespace OForum\Indexing;

use OForum\Storage\Posts;

/**
 * Keeps the cached counts of threads and rooms equal to a recount.
 *
 * @internal
 */
final class Counts {
	public function __construct( private CountStore $store, private LookupStore $lookup ) {}

	public function recount_thread( int $id ): void {
		self::write_until_stable(
			fn(): ?array => $this->store->of_thread( $id ),
			function ( array $counts ) use ( $id ): void {
				$this->store->save_thread( $id, $counts );
				// Core skips a write that equals what this request read earlier.
				wp_cache_delete( $id, 'post_meta' );
				Posts::set_meta(
					$id,
					array(
						'of_thread_reply_count'    => $counts['reply_count'],
						'of_thread_last_reply'     => $counts['last_post_at'],
						'of_thread_last_reply_uid' => $counts['reply_count'] ? $counts['last_author_id'] : 0,
						'of_thread_solved'         => min( 1, $counts['solution_id'] ),
					)
				);
			}
		);
	}

	public function recount_room( int $id ): void {
		global $wpdb;

		if ( ! $id || 'of_room' !== get_post_type( $id ) ) {
			return;
		}

		self::write_until_stable(
			fn(): array => array( 'room_id' => $id ) + $this->store->of_room( $id ),
			fn( array $row ) => $this->lookup->put( $wpdb->of_room_lookup, array( $row ), array( 'room_id' ) )
		);
	}

	/** Moves `of_reply_is_solution` to the reply that the thread names. */
	public function flag_solution( int $thread_id ): void {
		$solution = (int) get_post_meta( $thread_id, 'of_thread_solution_id', true );

		foreach ( array_diff( $this->lookup->reply_ids_with( $thread_id, 'of_reply_is_solution' ), array( $solution ) ) as $id ) {
			Posts::set_meta( $id, array( 'of_reply_is_solution' => 0 ) );
		}
		if ( $solution && (int) get_post_meta( $solution, 'of_reply_thread_id', true ) === $thread_id ) {
			Posts::set_meta( $solution, array( 'of_reply_is_solution' => 1 ) );
		}
	}

	/**
	 * Counts, writes, and counts again until nothing moved. Of parallel requests, the one that writes
	 * last has then checked what it wrote, with no lock to wait for or to deadlock on.
	 */
	private static function write_until_stable( callable $count, callable $write ): void {
		$counts = $count();
		do {
			$written = $counts;
			if ( $written ) {
				$write( $written );
				$counts = $count();
			}
		} while ( $counts !== $written );
	}
}
