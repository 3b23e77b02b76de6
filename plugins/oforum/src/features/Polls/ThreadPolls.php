<?php

declare( strict_types=1 );

namespace OForum\Polls;

use OForum\Posting\Submission;
use OForum\Runtime\Failure;
use OForum\Runtime\Settings;
use OForum\Storage\Posts;
use OForum\Tables\BallotsTable;
use WP_Post;

/**
 * Keeps a thread's poll with it as it is written, edited and merged.
 *
 * @internal
 * @phpstan-import-type NewPollShape from \OForum\Runtime\Shapes
 */
final class ThreadPolls {
	public function __construct( private BallotsTable $table, private BallotStore $ballots, private Settings $settings ) {}

	/** @param array{poll?: NewPollShape|null} $input Left out, the poll stays as it is. Null removes it. */
	public function attach( Submission $post, array $input ): void {
		$poll = $post->post_id ? Poll::of( $post->post_id ) : null;
		if ( array_key_exists( 'poll', $input ) ) {
			$poll = $this->replacement( $poll, $input['poll'], $post );
		}

		$post->attach( Poll::META, (string) $poll?->json(), $poll ? array( $poll->question, ...$poll->options ) : array() );
	}

	/**
	 * A poll can change only while the editor sees no ballot, or be removed. Any that are left would now mean something else.
	 *
	 * @param array<string, string> $meta_before
	 */
	public function drop_stale_ballots( int $post_id, int $editor_id, WP_Post $post_before, array $meta_before = array() ): void {
		$before = Poll::from_json( $meta_before[ Poll::META ] ?? '' );

		if ( $before && ! $before->asks_the_same( Poll::of( $post_id ) ) ) {
			$this->table->delete( array( 'thread_id' => $post_id ) );
		}
	}

	public static function refuse_two( int $from_id, int $into_id ): void {
		if ( Poll::of( $from_id ) && Poll::of( $into_id ) ) {
			$message = __( 'Both threads have a poll, and a thread can have only one. Edit one of them and remove its poll first.', 'oforum' );

			throw new Failure( 'oforum_two_polls', $message, 409 );
		}
	}

	public function move( int $from_id, int $into_id ): void {
		$poll = Poll::of( $from_id );

		if ( $poll ) {
			Posts::set_meta( $into_id, array( Poll::META => $poll->json() ) );
			$this->table->update( array( 'thread_id' => $into_id ), array( 'thread_id' => $from_id ) );
		}
	}

	/** @param NewPollShape|null $input */
	private function replacement( ?Poll $before, ?array $input, Submission $post ): ?Poll {
		$poll = $input ? Poll::checked( $input, $before ) : null;
		if ( $poll && ! $before && ! $this->settings->get( 'of_polls_enabled' ) ) {
			throw Failure::invalid( 'poll', __( 'Polls are turned off on this forum.', 'oforum' ) );
		}

		$is_changed           = $before && ! $before->asks_the_same( $poll );
		$is_moderator_removal = ! $poll && $post->is_by_moderator;
		if ( $is_changed && ! $is_moderator_removal && $this->ballots->tally( array( $post->post_id ), $post->writer->id ) ) {
			$message = __( 'People have voted, so only the poll’s closing time can change. A moderator can remove it.', 'oforum' );

			throw Failure::invalid( 'poll', $message );
		}

		return $poll;
	}
}
