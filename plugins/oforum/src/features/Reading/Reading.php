<?php

declare( strict_types=1 );

namespace OForum\Reading;

use OForum\Access\Viewer;
use OForum\Storage\Reply;
use OForum\Storage\State;
use OForum\Storage\Thread;

/**
 * What each member has not read. Only visible posts of others can be unread.
 *
 * @internal
 */
final class Reading {
	/** @var \WeakMap<Viewer, array<int, Position>> A page asks several times, always with one viewer. */
	private \WeakMap $known;

	public function __construct( private ReadStore $store ) {
		$this->known = new \WeakMap();
	}

	/**
	 * @param array<int> $thread_ids
	 * @return array<int, Position> Nothing for a guest.
	 */
	public function positions( array $thread_ids, Viewer $viewer ): array {
		if ( ! $viewer->id ) {
			return array();
		}
		$known   = $this->known[ $viewer ] ?? array();
		$missing = array_diff( $thread_ids, array_keys( $known ) );
		$stored  = $this->store->positions( $viewer->id, $missing );
		$floor   = Position::floor( $viewer->id );
		foreach ( $missing as $id ) {
			$known[ $id ] = isset( $stored[ $id ] ) && $floor->is_before( $stored[ $id ]->at, $stored[ $id ]->id ) ? $stored[ $id ] : $floor;
		}
		$this->known[ $viewer ] = $known;

		return $known;
	}

	public static function is_unread( Thread|Reply $post, ?Position $position, Viewer $viewer ): bool {
		return State::VISIBLE === $post->state && ! $viewer->wrote( $post ) && $position?->is_before( $post->created_at, $post->id );
	}

	/**
	 * @param array<int, Thread> $threads
	 * @return array<int, int> The unread replies of each thread that has some.
	 */
	public function unread_replies( array $threads, Viewer $viewer ): array {
		$behind = array();

		foreach ( array_intersect_key( $this->positions( array_keys( $threads ), $viewer ), $threads ) as $id => $position ) {
			if ( $threads[ $id ]->reply_count && $position->is_before( $threads[ $id ]->last_post_at, $threads[ $id ]->last_post_id ) ) {
				$behind[ $id ] = $position;
			}
		}

		return $this->store->count_after( $viewer->id, $behind );
	}

	/** With none unread, the last post. */
	public function first_unread_reply( Thread $thread, Viewer $viewer ): int {
		$position = $this->positions( array( $thread->id ), $viewer )[ $thread->id ] ?? null;

		$first = $position ? $this->store->first_after( $viewer->id, $thread->id, $position ) : 0;

		return $first ? $first : $thread->last_post_id;
	}

	/** Whoever posts has caught up with the thread. */
	public function mark_own_reply_read( Thread|Reply $post, ?string $state_before, bool $is_new ): void {
		if ( $is_new && $post instanceof Reply && $post->author_id ) {
			$this->store->advance( $post->author_id, $post->thread_id, new Position( $post->created_at, $post->id ) );
		}
	}

	public static function pulse( Thread $thread ): string {
		return "{$thread->reply_count}-{$thread->last_post_id}";
	}
}
