<?php

declare( strict_types=1 );

namespace OForum\Reshaping;

use OForum\Access\Abilities;
use OForum\Access\Viewer;
use OForum\Indexing\Counts;
use OForum\Indexing\Rows;
use OForum\Runtime\Failure;
use OForum\Runtime\LockStore;
use OForum\Storage\Posts;
use OForum\Storage\State;
use OForum\Storage\Thread;
use OForum\Threads\Threads;

/**
 * What merging and splitting threads have in common.
 *
 * @internal
 */
final class Reshaping {
	private const LOCK_SECONDS = 120;

	public function __construct( private Threads $threads, private Rows $rows, private Counts $counts, private LockStore $locks ) {}

	/**
	 * Two threads merged into each other at once would both be gone.
	 *
	 * @param callable(): int $work Gives a thread's id.
	 */
	public function one_at_a_time( Viewer $viewer, callable $work ): Thread {
		Abilities::demand_writer( 'moderate', $viewer );

		$thread_id = 0;
		$has_run   = $this->locks->run(
			'reshaping',
			self::LOCK_SECONDS,
			static function () use ( $work, &$thread_id ): void {
				$thread_id = $work();
			}
		);
		if ( ! $has_run ) {
			throw new Failure( 'oforum_busy', __( 'Another merge or split is under way. Try again in a moment.', 'oforum' ), 409 );
		}

		return $this->threads->seen( $thread_id, $viewer );
	}

	/** A hidden thread is refused, because its replies would come to light. */
	public function published( int $id, Viewer $viewer ): Thread {
		$thread = $this->threads->seen( $id, $viewer );
		Abilities::demand_moderator_of( $thread->room_id, $viewer );
		if ( State::VISIBLE !== $thread->state ) {
			$message = __( 'A waiting or shadow-banned thread cannot be merged or split. Approve it first.', 'oforum' );

			throw new Failure( 'oforum_thread_hidden', $message, 409 );
		}

		return $thread;
	}

	/**
	 * @param int       $converted_id The post that changed its type.
	 * @param list<int> $thread_ids
	 * @param list<int> $room_ids
	 */
	public function index_and_recount( int $converted_id, array $thread_ids, array $room_ids ): void {
		$this->rows->write( Posts::many( array( $converted_id ) ) );

		foreach ( $thread_ids as $id ) {
			$this->counts->flag_solution( $id );
			$this->counts->recount_thread( $id );
		}
		foreach ( array_unique( $room_ids ) as $id ) {
			$this->counts->recount_room( $id );
		}
	}
}
