<?php

declare( strict_types=1 );

namespace OForum\Threads;

use OForum\Access\AnswerStore;
use OForum\Access\Refusals;
use OForum\Storage\Posts;
use OForum\Storage\Thread;

/**
 * An author deletes their own thread, which had no answer a moment ago.
 *
 * A reply may be arriving. Its request looks at the thread again once the reply is stored, and this one looks at the
 * replies again once the thread is hidden. So one of the two is refused, and no reply that was confirmed is lost.
 *
 * @internal
 */
final class Withdrawal {
	public static function withdraw( Thread $thread ): void {
		$status = (string) get_post_status( $thread->id );

		// Where the trash is turned off, wp_trash_post() could not be undone.
		$has_trash = (bool) constant( 'EMPTY_TRASH_DAYS' );
		$has_trash ? Posts::move( 'wp_trash_post', $thread->id ) : self::set_status( $thread, 'trash' );

		if ( AnswerStore::had_answer( $thread ) ) {
			$has_trash ? Posts::move( 'wp_untrash_post', $thread->id ) : self::set_status( $thread, $status );

			throw Refusals::to_delete_answered_thread();
		}
		if ( ! $has_trash ) {
			wp_delete_post( $thread->id, true );
		}
	}

	private static function set_status( Thread $thread, string $post_status ): void {
		Posts::save( array( 'ID' => $thread->id ) + compact( 'post_status' ) );
	}
}
