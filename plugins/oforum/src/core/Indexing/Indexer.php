<?php

declare( strict_types=1 );

namespace OForum\Indexing;

use OForum\Lookup\ReplyStore;
use OForum\Lookup\ThreadStore;
use OForum\Storage\Reply;
use OForum\Storage\Thread;
use WP_Post;

/**
 * Brings the derived tables and counts up to date with one thread or reply.
 *
 * @internal
 */
final class Indexer {
	public function __construct(
		private Rows $rows,
		private Counts $counts,
		private Cascade $cascade,
		private CascadeStore $bulk,
		private Announcer $announcer,
		private ThreadStore $threads,
		private ReplyStore $replies,
	) {}

	public function index( int $id, bool $is_new ): void {
		$post = get_post( $id );

		if ( 'of_thread' === $post?->post_type ) {
			$this->index_thread( $post, $is_new );
		} elseif ( 'of_reply' === $post?->post_type ) {
			$this->index_reply( $post, $is_new );
		}
	}

	public function has_row( int $id ): bool {
		$row = 'of_thread' === get_post_type( $id ) ? $this->threads->find( $id ) : $this->replies->find( $id );

		return null !== $row;
	}

	private function index_thread( WP_Post $post, bool $is_new ): void {
		$before = $this->threads->find( $post->ID );
		if ( ! $before ) {
			add_post_meta( $post->ID, 'of_thread_views', 0, true );
		}
		$this->rows->write( array( $post ) );
		$thread = $this->threads->find( $post->ID );

		if ( $before && $before->state !== $thread?->state ) {
			$this->cascade->move_replies_with_thread( $post );
		}
		if ( ! $is_new ) {
			$this->counts->flag_solution( $post->ID );
		}
		$this->counts->recount_thread( $post->ID );
		foreach ( array_unique( array( $before->room_id ?? 0, $thread->room_id ?? 0 ) ) as $room_id ) {
			$this->counts->recount_room( $room_id );
		}
		if ( $thread ) {
			self::fire_if_state_changed( $thread, $before?->state, $is_new );
			$this->announcer->announce_thread( $thread, $is_new, $before?->state !== $thread->state );
		}
	}

	private function index_reply( WP_Post $post, bool $is_new ): void {
		$before = $is_new ? null : $this->replies->find( $post->ID );
		$this->rows->write( array( $post ) );
		$reply = $this->replies->find( $post->ID );

		$threads = $this->threads->many( array( $before->thread_id ?? 0, $reply->thread_id ?? 0 ) );
		if ( $is_new && $reply && ! $threads && $this->move_into_merged_thread( $reply ) ) {
			$this->index_reply( $post, true );

			return;
		}
		foreach ( $threads as $thread ) {
			$this->counts->recount_thread( $thread->id );
			$this->counts->recount_room( $thread->room_id );
		}
		if ( $reply ) {
			self::fire_if_state_changed( $reply, $before?->state, $is_new );
			$this->announcer->announce_reply( $reply, $threads[ $reply->thread_id ] ?? null, $is_new );
		}
	}

	/** Its thread may have been merged into another while it was being posted. */
	private function move_into_merged_thread( Reply $reply ): bool {
		$into = $this->threads->find( $this->replies->find( $reply->thread_id )->thread_id ?? 0 );
		if ( $into ) {
			$this->bulk->move_replies( array( $reply->id ), $into->id );
		}

		return null !== $into;
	}

	private static function fire_if_state_changed( Thread|Reply $post, ?string $state_before, bool $is_new ): void {
		if ( $post->state !== $state_before ) {
			/** @internal */
			do_action( 'of_post_state_changed', $post, $state_before, $is_new );
		}
	}
}
