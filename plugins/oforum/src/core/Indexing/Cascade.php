<?php

declare( strict_types=1 );

namespace OForum\Indexing;

use OForum\Levels\Trust;
use OForum\Lookup\ReplyStore;
use OForum\Lookup\ThreadStore;
use OForum\Storage\MetaStore;
use OForum\Storage\Posts;
use OForum\Storage\PostTypes;
use WP_Post;

/**
 * Changes that reach many posts: a thread's replies, or a room's threads.
 *
 * @internal
 */
final class Cascade {
	private const BATCH = 500;

	public function __construct(
		private CascadeStore $store,
		private LookupStore $lookup,
		private Rows $rows,
		private Counts $counts,
		private ThreadStore $threads,
		private ReplyStore $replies,
		private Trust $trust,
	) {}

	public static function is_forum_post( mixed $post_id, WP_Post $post ): bool {
		return PostTypes::has( $post->post_type );
	}

	/** Replies go to the trash with their thread and come back with it, but not those that were there before. */
	public function move_replies_with_thread( WP_Post $thread ): void {
		$trashed = 'trash' === $thread->post_status;
		$ids     = $trashed ? $this->lookup->reply_ids( $thread->ID ) : $this->lookup->reply_ids_with( $thread->ID, CascadeStore::MARK );

		foreach ( array_chunk( $ids, self::BATCH ) as $batch ) {
			if ( $trashed ) {
				$this->store->trash( $batch );
			} else {
				$this->store->restore( $batch );
			}
			foreach ( MetaStore::in_light_batches( $batch ) as $light ) {
				$this->rows->write_lookup( Posts::many( $light ) );
				CascadeStore::uncache( $light );
			}
		}
	}

	public function delete_post( int $post_id, WP_Post $post ): void {
		$reply   = $this->replies->find( $post->ID );
		$thread  = $this->threads->find( $reply->thread_id ?? $post->ID );
		$replies = 'of_thread' === $post->post_type ? $this->lookup->reply_ids( $post->ID ) : array();
		if ( 'of_reply' === $post->post_type && ! $reply ) {
			return;
		}

		// The lookup rows go first. This method is called again for each reply, and returns early for one without a row.
		foreach ( array_chunk( array( $post->ID, ...$replies ), self::BATCH ) as $batch ) {
			$this->lookup->delete( $batch );
			/** @internal */
			do_action( 'of_posts_deleted', $batch );
			foreach ( array_diff( $batch, array( $post->ID ) ) as $id ) {
				wp_delete_post( $id, true );
			}
		}
		if ( $thread ) {
			$this->counts->recount_thread( $thread->id );
			$this->counts->recount_room( $thread->room_id );
			$this->trust->recalculate( (int) $post->post_author );
		}
	}

	public function move_threads( int $from, int $to ): void {
		foreach ( array_chunk( $this->threads->ids_in_room( $from, true ), self::BATCH ) as $batch ) {
			$this->store->move( $batch, $to );
		}
		$this->counts->recount_room( $from );
		$this->counts->recount_room( $to );
	}
}
