<?php

declare( strict_types=1 );

namespace OForum\Threads;

use OForum\Access\Abilities;
use OForum\Access\Viewer;
use OForum\Lookup\ReplyStore;
use OForum\Runtime\Failure;
use OForum\Storage\Posts;
use OForum\Storage\State;
use OForum\Storage\Thread;

/**
 * Accepted answers. The thread's `of_thread_solution_id` is the truth; Indexing\Counts derives the flags.
 *
 * @internal
 */
final class Solutions {
	public function __construct( private Threads $threads, private ReplyStore $replies, private Abilities $abilities ) {}

	public function accept( int $thread_id, int $reply_id, Viewer $viewer ): Thread {
		$thread = $this->threads->seen( $thread_id, $viewer );
		$this->abilities->demand( 'accept', $viewer, $thread, $thread );

		$reply = $this->replies->find( $reply_id );
		if ( $reply_id && ! ( $reply && $viewer->sees_reply( $reply, $thread ) ) ) {
			throw Failure::invalid( 'reply_id', __( 'That reply is not in this thread. Pick one of its own replies.', 'oforum' ) );
		}
		// To its author, a shadow-banned reply is as good as any. Others go on seeing no accepted answer.
		$is_own_hidden = State::SHADOW === $reply?->state && $viewer->wrote( $reply );
		if ( $reply && State::VISIBLE !== $reply->state && ! $is_own_hidden ) {
			throw Failure::invalid( 'reply_id', __( 'That reply cannot be the answer yet. Try again later.', 'oforum' ) );
		}

		if ( $reply_id !== $thread->solution_id ) {
			Posts::set_meta( $thread->id, array( 'of_thread_solution_id' => $reply_id ) );

			/**
			 * Fires when a question's accepted answer changes.
			 *
			 * @internal
			 * @param int $reply_id 0 when it was taken back.
			 * @param int $thread_id
			 * @param int $user_id  Who chose.
			 */
			do_action( 'of_solution_changed', $reply_id, $thread->id, $viewer->id );
		}

		return $this->threads->seen( $thread_id, $viewer );
	}
}
