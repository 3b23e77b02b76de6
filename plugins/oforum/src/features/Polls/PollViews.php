<?php

declare( strict_types=1 );

namespace OForum\Polls;

use OForum\Access\Viewer;
use OForum\Runtime\Time;
use OForum\Storage\Thread;

/**
 * @internal
 * @phpstan-import-type PollShape from \OForum\Runtime\Shapes
 */
final class PollViews {
	public function __construct( private BallotStore $ballots ) {}

	/**
	 * @param array<int, Thread> $threads
	 * @return array<int, PollShape> Of those that have one.
	 */
	public function many( array $threads, Viewer $viewer ): array {
		$polls   = array_filter( array_map( static fn( Thread $thread ): ?Poll => Poll::of( $thread->id ), $threads ) );
		$tallies = $this->ballots->tally( array_keys( $polls ), $viewer->id );
		$views   = array();

		foreach ( $polls as $id => $poll ) {
			$ballots = array_filter( $tallies, static fn( array $row ): bool => (int) $row['thread_id'] === $id );
			$options = array();
			$mine    = array();
			foreach ( $poll->options as $index => $text ) {
				$for       = array_filter( $ballots, static fn( array $row ): bool => Poll::is_chosen( $index, (int) $row['choices'] ) );
				$votes     = (int) array_sum( array_column( $for, 'total' ) );
				$options[] = compact( 'text', 'votes' );
				$mine      = array_filter( array_column( $for, 'mine' ) ) ? array( ...$mine, $index ) : $mine;
			}
			$views[ $id ] = array(
				'question'   => $poll->question,
				'options'    => $options,
				'multiple'   => $poll->multiple,
				'closes_at'  => Time::iso( $poll->closes_at ),
				'closed'     => $poll->has_ended() || $threads[ $id ]->closed,
				'voters'     => (int) array_sum( array_column( $ballots, 'total' ) ),
				'my_choices' => $mine,
			);
		}

		return $views;
	}

	/**
	 * @param array<int, array<string, mixed>> $rows
	 * @param array<int, Thread>               $threads
	 * @return array<int, array<string, mixed>>
	 */
	public function add_to_threads( array $rows, array $threads, Viewer $viewer ): array {
		$polls = $this->many( $threads, $viewer );

		foreach ( array_keys( $rows ) as $id ) {
			$rows[ $id ]['poll'] = $polls[ $id ] ?? null;
		}

		return $rows;
	}
}
