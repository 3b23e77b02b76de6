<?php

declare( strict_types=1 );

namespace OForum\Access;

use OForum\Runtime\Failure;
use OForum\Runtime\Settings;
use OForum\Runtime\Time;
use OForum\Storage\Reply;
use OForum\Storage\State;
use OForum\Storage\Thread;

/**
 * What someone may do with a post that they can see. Buttons and routes both ask here.
 *
 * @internal
 */
final class Abilities {
	public function __construct( private Settings $settings ) {}

	/** @return list<string> */
	public function of( Viewer $viewer, Thread $thread, Thread|Reply $post ): array {
		if ( ! $viewer->id || $viewer->is_banned || State::REMOVED === $post->state ) {
			return array();
		}

		$is_author = $viewer->wrote( $post );
		// Administrators also manage threads whose room is gone.
		$moderates = $viewer->is_moderator || $viewer->moderates( $thread->room_id );
		$allowed   = array(
			'reply'    => $viewer->may_reply( $thread->room_id ) && ( $moderates || ! $thread->closed ),
			'react'    => false,
			'edit'     => $moderates || ( $is_author && $this->is_in_edit_window( $post ) ),
			'delete'   => $moderates || ( $is_author && ( $post instanceof Reply || ! AnswerStore::has_answer( $post ) ) ),
			'accept'   => 'question' === $thread->type && ( $moderates || $viewer->wrote( $thread ) ),
			'report'   => ! $is_author,
			'moderate' => $moderates,
		);

		/**
		 * Filters what a member who is not banned may do with a post, for a feature to allow its own action.
		 *
		 * @internal
		 * @param array<string, bool> $allowed
		 */
		return array_keys( array_filter( apply_filters( 'of_post_abilities', $allowed ) ) );
	}

	/** @param 'reply'|'react'|'edit'|'delete'|'accept'|'report'|'moderate' $action */
	public function demand( string $action, Viewer $viewer, Thread $thread, Thread|Reply $post ): void {
		self::demand_writer( $action, $viewer );

		if ( ! in_array( $action, $this->of( $viewer, $thread, $post ), true ) ) {
			throw self::refusal( $action, $viewer, $thread, $viewer->wrote( $post ) );
		}
	}

	public static function demand_reader( Viewer $viewer ): void {
		if ( ! $viewer->may_read ) {
			$message = __( 'The forum is not open to you: its page is private, unpublished or has a password.', 'oforum' );

			throw new Failure( 'rest_forbidden', $message, 403 );
		}
	}

	/** Every change that a member makes passes here first. */
	public static function demand_writer( string $action, Viewer $viewer ): void {
		if ( ! $viewer->id ) {
			throw new Failure( 'rest_forbidden', __( 'Sign in to do this.', 'oforum' ), 401 );
		}
		self::demand_reader( $viewer );

		/**
		 * Fires before any change by a member. A listener refuses it by throwing a Failure.
		 *
		 * @internal
		 * @param string $action `start`, `reply`, `react`, `edit`, `delete`, `accept`, `report`, `subscribe`, `vote`, `upload` or `moderate`.
		 * @param Viewer $viewer
		 */
		do_action( 'of_before_write', $action, $viewer );
	}

	/** A room's own moderators put posts only where they could take them back. */
	public static function demand_moderator_of( int $room_id, Viewer $viewer ): void {
		if ( ! $viewer->moderates( $room_id ) ) {
			throw new Failure( 'rest_forbidden', __( 'You do not moderate that room. Ask a moderator of the whole forum.', 'oforum' ), 403 );
		}
	}

	public static function demand_author_or_moderator( Viewer $viewer, Thread $thread, Thread|Reply $post ): void {
		if ( ! $viewer->moderates( $thread->room_id ) && ! $viewer->wrote( $post ) ) {
			throw self::not_the_author();
		}
	}

	private function is_in_edit_window( Thread|Reply $post ): bool {
		$minutes = $this->settings->get( 'of_edit_window_minutes' );

		return time() < Time::timestamp( $post->created_at ) + $minutes * MINUTE_IN_SECONDS;
	}

	private static function refusal( string $action, Viewer $viewer, Thread $thread, bool $is_author ): Failure {
		return match ( true ) {
			'reply' === $action && ! $viewer->may_reply( $thread->room_id ) => Refusals::to_reply( $viewer->rooms[ $thread->room_id ] ),
			'delete' === $action && $is_author => Refusals::to_delete_answered_thread(),
			'reply' === $action => new Failure(
				'oforum_thread_closed',
				__( 'This thread is closed, so it takes no more replies. Start a new thread instead.', 'oforum' ),
				403
			),
			'edit' === $action && $is_author => new Failure(
				'oforum_edit_window_closed',
				__( 'The time to edit this post is over. Add a reply, or ask a moderator to change it.', 'oforum' ),
				403
			),
			'accept' === $action && 'question' !== $thread->type => new Failure(
				'oforum_not_a_question',
				__( 'Only a question has an accepted answer. Change the thread’s type first.', 'oforum' )
			),
			'report' === $action => new Failure( 'oforum_own_post', __( 'You cannot report your own post. Edit or delete it instead.', 'oforum' ) ),
			'moderate' === $action => new Failure( 'rest_forbidden', __( 'This needs a moderator.', 'oforum' ), 403 ),
			default => self::not_the_author(),
		};
	}

	private static function not_the_author(): Failure {
		return new Failure( 'rest_forbidden', __( 'Only the author or a moderator can do this.', 'oforum' ), 403 );
	}
}
