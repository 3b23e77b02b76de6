<?php

declare( strict_types=1 );

namespace OForum\Threads;

use OForum\Polls\BallotStore;
use OForum\Polls\Poll;
use OForum\Posting\Submission;
use OForum\Runtime\Failure;
use OForum\Runtime\Settings;
use OForum\Tags\TagList;

/**
 * Checks the tags and the poll that come with a thread, and adds them to its submission.
 *
 * @internal
 * @phpstan-import-type NewPollShape from \OForum\Runtime\Shapes
 */
final class Extras {
	public function __construct( private BallotStore $ballots, private Settings $settings ) {}

	/** @param array{tags?: list<string>, poll?: NewPollShape|null} $input What is left out stays as it is. */
	public function add( Submission $post, array $input ): Submission {
		$before = $post->post_id ? TagList::of( $post->post_id ) : array();
		// A thread that was merged or imported may have more tags than a member could give it.
		$tags = isset( $input['tags'] ) ? TagList::checked( $input['tags'], max( count( $before ), $this->settings->get( 'of_max_tags' ) ) ) : $before;
		$poll = $post->post_id ? Poll::of( $post->post_id ) : null;
		$poll = array_key_exists( 'poll', $input ) ? $this->replace( $poll, $input['poll'], $post ) : $poll;

		$post->other_text = implode( "\n", array( ...$tags, $poll->question ?? '', ...$poll->options ?? array() ) );
		$post->meta       = array(
			'of_thread_tags' => implode( ',', $tags ),
			'of_thread_poll' => (string) $poll?->json(),
		);

		return $post;
	}

	/** Ballots that would now stand for something else. Only ones that nobody else sees can be left, or a removed poll's. */
	public function drop_stale_ballots( int $thread_id, ?Poll $before ): void {
		if ( $before && ! $before->asks_the_same( Poll::of( $thread_id ) ) ) {
			$this->ballots->delete_on( array( $thread_id ) );
		}
	}

	/** @param NewPollShape|null $input */
	private function replace( ?Poll $before, ?array $input, Submission $post ): ?Poll {
		$poll = $input ? Poll::checked( $input, $before ) : null;
		if ( $poll && ! $before && ! $this->settings->get( 'of_polls_enabled' ) ) {
			throw Failure::invalid( 'poll', __( 'Polls are turned off on this forum.', 'oforum' ) );
		}
		if ( $before && ! $before->asks_the_same( $poll ) && ( $poll || ! $post->writer->is_moderator ) && $this->ballots->tally( array( $post->post_id ), $post->writer->id ) ) {
			throw Failure::invalid( 'poll', __( 'People have voted, so only the poll’s closing time can change. A moderator can remove it.', 'oforum' ) );
		}

		return $poll;
	}
}
