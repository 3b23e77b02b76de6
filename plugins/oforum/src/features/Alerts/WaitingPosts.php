<?php

declare( strict_types=1 );

namespace OForum\Alerts;

use OForum\Lookup\Subjects;
use OForum\Runtime\Queue\Tasks;
use OForum\Storage\PostMeta;
use OForum\Storage\Reply;
use OForum\Storage\State;
use OForum\Storage\Thread;

/**
 * Alerts of the posts that the forum's checks hold. Those that an import brings tell nobody.
 *
 * @internal
 */
final class WaitingPosts {
	public const TYPE = 'post_waiting';

	public function __construct( private Alerts $alerts, private Subjects $subjects, private Tasks $tasks ) {}

	public static function starts_or_ends_wait( Thread|Reply $post, ?string $state_before ): bool {
		return State::PENDING === $post->state || State::PENDING === $state_before;
	}

	public function on_state_changed( Thread|Reply $post ): void {
		if ( State::PENDING !== $post->state ) {
			$this->alerts->settle( self::TYPE, $post->id );
		} elseif ( '' !== PostMeta::text( $post->id, 'of_held_for' ) ) {
			$this->tasks->queue( 'alert_waiting', $post->id );
		}
	}

	public function tell( int $post_id ): void {
		$subject = $this->subjects->find( $post_id );
		if ( State::PENDING !== $subject?->post->state ) {
			return;
		}
		// An edit can send a post back to the queue, and is told anew.
		$event   = "waiting-{$post_id}-" . get_post_field( 'post_modified_gmt', $post_id );
		$message = static fn(): string =>
			/* translators: %s: a thread's title. */
			sprintf( __( 'A post in “%s” waits for approval', 'oforum' ), $subject->title() ) . "\n" . self::why( PostMeta::text( $post_id, 'of_held_for' ) );

		$this->alerts->send( self::TYPE, $subject, 'pending', $event, $message );
	}

	private static function why( string $held_for ): string {
		return match ( $held_for ) {
			'akismet' => __( 'Akismet takes it for spam.', 'oforum' ),
			'words' => __( 'It has a word that needs review.', 'oforum' ),
			'link' => __( 'It is by a new member, and has a link.', 'oforum' ),
			default => __( 'It is by a new member.', 'oforum' ),
		};
	}
}
