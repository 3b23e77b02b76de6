<?php

declare( strict_types=1 );

namespace OForum\Polls;

use OForum\Access\Abilities;
use OForum\Access\ModeratorAct;
use OForum\Access\Viewer;
use OForum\Levels\Levels;
use OForum\Runtime\Failure;
use OForum\Runtime\Time;
use OForum\Storage\Posts;
use OForum\Storage\Thread;
use OForum\Tables\BallotsTable;
use OForum\Threads\Threads;

/**
 * @internal
 * @phpstan-import-type PollShape from \OForum\Runtime\Shapes
 */
final class PollRoutes {
	public function __construct( private Threads $threads, private BallotsTable $ballots, private PollViews $views ) {}

	/**
	 * @param list<int> $choices
	 * @return PollShape
	 */
	public function vote( int $id, array $choices, Viewer $viewer ): array {
		Abilities::demand_writer( 'vote', $viewer );
		$thread  = $this->threads->seen( $id, $viewer );
		$poll    = self::poll_of( $thread );
		$choices = array_unique( $choices );

		if ( $poll->has_ended() || $thread->closed ) {
			throw new Failure( 'oforum_poll_closed', __( 'This poll is closed, so it takes no more votes.', 'oforum' ), 403 );
		}
		if ( array_diff( $choices, array_keys( $poll->options ) ) ) {
			throw Failure::invalid( 'choices', __( 'The poll has no such option. Options are counted from 0.', 'oforum' ) );
		}
		if ( count( $choices ) > 1 && ! $poll->multiple ) {
			throw Failure::invalid( 'choices', __( 'This poll takes one choice.', 'oforum' ) );
		}
		$this->cast( $thread->id, $viewer->id, $choices );
		/** @internal */
		do_action( 'of_poll_changed', $thread->id );

		return $this->views->many( array( $thread->id => $thread ), $viewer )[ $thread->id ];
	}

	/** @return PollShape */
	public function close( int $id, bool $closed, Viewer $viewer ): array {
		Abilities::demand_writer( 'edit', $viewer );
		$thread = $this->threads->seen( $id, $viewer );
		Abilities::demand_author_or_moderator( $viewer, $thread, $thread );

		$poll = self::poll_of( $thread );
		if ( $poll->has_ended() !== $closed ) {
			$poll->closes_at = $closed ? Time::sql() : null;
			Posts::set_meta( $thread->id, array( Poll::META => $poll->json() ) );
			/** @internal */
			do_action( 'of_poll_changed', $thread->id );
			ModeratorAct::on_post( 'edit_post', $viewer, $thread, $thread, __( 'Poll', 'oforum' ) )->announce();
		}

		return $this->views->many( array( $thread->id => $thread ), $viewer )[ $thread->id ];
	}

	private static function poll_of( Thread $thread ): Poll {
		return Poll::of( $thread->id ) ?? throw new Failure( 'oforum_poll_not_found', __( 'This thread has no poll.', 'oforum' ), 404 );
	}

	/** @param array<int> $indexes None takes the ballot back. */
	private function cast( int $thread_id, int $user_id, array $indexes ): void {
		$ballot  = compact( 'thread_id', 'user_id' );
		$choices = array_sum( array_map( static fn( int $index ): int => 1 << $index, $indexes ) );
		$shadow  = Levels::is_shadow_banned( $user_id );

		if ( $choices ) {
			$this->ballots->upsert( $ballot + compact( 'choices', 'shadow' ) );
		} else {
			$this->ballots->delete( $ballot );
		}
	}
}
