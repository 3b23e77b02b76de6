<?php

declare( strict_types=1 );

namespace OForum\Indexing;

use OForum\Levels\Trust;
use OForum\Lookup\ReplyStore;
use OForum\Lookup\ThreadStore;
use OForum\Notifications\Fanout;
use OForum\Reshaping\ReshapeStore;
use OForum\Runtime\Services;
use OForum\Storage\Reply;
use OForum\Storage\Thread;
use WP_Post;

/**
 * Follows every change to a thread or reply, through core's hooks, into the derived tables.
 *
 * @internal
 */
final class Indexer {
	/** @var array<int, bool>|null While work is under way: the posts it changed, and whether each is new. */
	private ?array $changed = null;

	public function __construct( private Rows $rows, private Counts $counts, private Cascade $cascade, private Announcer $announcer, private ThreadStore $threads, private ReplyStore $replies ) {}

	/**
	 * Indexes each post that the work changes once, when the work is done.
	 *
	 * @template Result
	 * @param callable(): Result $work
	 * @return Result
	 */
	public function index_once_saved( callable $work ): mixed {
		if ( null !== $this->changed ) {
			return $work();
		}
		$this->changed = array();
		try {
			return $work();
		} finally {
			foreach ( $this->take_changed() as $id => $is_new ) {
				$this->index( $id, $is_new );
			}
		}
	}

	public function saved( int $id, WP_Post $post, bool $existed ): void {
		$this->index( $id, ! $existed );
	}

	public static function is_indexed_meta( mixed $meta_id, mixed $post_id, mixed $key ): bool {
		return in_array( $key, Rows::SOURCES, true );
	}

	public function meta_changed( mixed $meta_id, int $id ): void {
		// A post without a row is still being inserted, or is being deleted.
		if ( null !== $this->changed || $this->has_row( $id ) ) {
			$this->index( $id, false );
		}
	}

	public function ensure( int $id ): void {
		if ( ! $this->has_row( $id ) ) {
			$this->index( $id, false );
		}
	}

	/** The task that stands in for a request that was killed after it stored its post. */
	public function finish( int $id ): void {
		clean_post_cache( $id );
		$post = get_post( $id );
		if ( $post ) {
			$this->index( $id, ! $this->has_row( $id ) );
			Services::get( Trust::class )->recalculate( (int) $post->post_author );
			// Nobody is notified twice, if the request had come that far.
			Services::get( Fanout::class )->start( $id );
		}
	}

	private function has_row( int $id ): bool {
		return null !== ( 'of_thread' === get_post_type( $id ) ? $this->threads->find( $id ) : $this->replies->find( $id ) );
	}

	/** @return array<int, bool> */
	private function take_changed(): array {
		$changed       = $this->changed ?? array();
		$this->changed = null;

		return $changed;
	}

	private function index( int $id, bool $is_new ): void {
		if ( null !== $this->changed ) {
			$this->changed[ $id ] = $is_new || ( $this->changed[ $id ] ?? false );
			return;
		}
		$post = get_post( $id );
		if ( 'of_thread' === $post?->post_type ) {
			$this->index_thread( $post, $is_new );
		} elseif ( 'of_reply' === $post?->post_type ) {
			$this->index_reply( $post, $is_new );
		}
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
			self::report( $thread, $before?->state, $is_new );
			$this->announcer->thread( $thread, $is_new, $before?->state !== $thread->state );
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
			self::report( $reply, $before?->state, $is_new );
			$this->announcer->reply( $reply, $threads[ $reply->thread_id ] ?? null, $is_new );
		}
	}

	/** Its thread may have been merged into another while it was being posted. */
	private function move_into_merged_thread( Reply $reply ): bool {
		$into = $this->threads->find( $this->replies->find( $reply->thread_id )->thread_id ?? 0 );
		if ( $into ) {
			Services::get( ReshapeStore::class )->move_replies( array( $reply->id ), $into->id );
		}

		return null !== $into;
	}

	private static function report( Thread|Reply $post, ?string $state_before, bool $is_new ): void {
		if ( $post->state !== $state_before ) {
			/** @internal */
			do_action( 'of_post_state_changed', $post, $state_before, $is_new );
		}
	}
}
